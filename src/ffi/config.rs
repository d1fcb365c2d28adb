//! Settings. They are opaque and set by number, so that new ones break no program.

use super::status::{GraphQLStatus, Outcome, free, guard, into_handle};
use crate::format::{FormatOptions, LineEnding};
use crate::syntax::{DocumentKind, Edition, ParserConfig};

/// Settings for parsing and for formatting. Wherever one is taken, null stands for the defaults.
#[derive(Clone, Copy, Default)]
pub struct GraphQLConfig {
    pub(super) parser: ParserConfig,
    pub(super) format: FormatOptions,
}

/// One of `GRAPHQL_OPTION_*`. A flag is 0 or 1.
pub type GraphQLOption = u32;
/// 2021, 2025 or 2026, which is the default.
pub const GRAPHQL_OPTION_EDITION: GraphQLOption = 0;
/// 0 for any definitions, which is the default; 1 for a schema; 2 for operations and fragments.
pub const GRAPHQL_OPTION_DOCUMENT_KIND: GraphQLOption = 1;
/// Accepts the proposed arguments on fragments. Off by default.
pub const GRAPHQL_OPTION_FRAGMENT_ARGUMENTS: GraphQLOption = 2;
/// Accepts JavaScript template holes. Off by default.
pub const GRAPHQL_OPTION_TEMPLATES: GraphQLOption = 3;
/// How deep anything may nest: 256. Allow 8 KiB of stack for each level.
pub const GRAPHQL_OPTION_MAX_DEPTH: GraphQLOption = 4;
/// The longest source, in bytes: 128 MiB.
pub const GRAPHQL_OPTION_MAX_SOURCE_SIZE: GraphQLOption = 5;
/// The most tokens. The default, `UINT32_MAX`, is no limit.
pub const GRAPHQL_OPTION_MAX_TOKENS: GraphQLOption = 6;
/// The most diagnostics kept: 1000.
pub const GRAPHQL_OPTION_MAX_DIAGNOSTICS: GraphQLOption = 7;
/// The columns that a formatted line should fit: 80.
pub const GRAPHQL_OPTION_PRINT_WIDTH: GraphQLOption = 8;
/// The columns of one level of indentation, up to 255: 2.
pub const GRAPHQL_OPTION_TAB_WIDTH: GraphQLOption = 9;
/// Indents with tabs. Off by default.
pub const GRAPHQL_OPTION_USE_TABS: GraphQLOption = 10;
/// Writes spaces inside the braces of an object. On by default.
pub const GRAPHQL_OPTION_BRACKET_SPACING: GraphQLOption = 11;
/// 0 for LF, which is the default; 1 for CRLF; 2 for CR; 3 for whatever ends the first line.
pub const GRAPHQL_OPTION_LINE_ENDING: GraphQLOption = 12;

/// The one of `choices` at index `value`.
fn choose<T: Copy>(value: u32, choices: &[T]) -> Outcome<T> {
    choices.get(value as usize).copied().ok_or(GraphQLStatus::InvalidArgument)
}

/// The default settings. Free them with `graphql_config_free`.
#[unsafe(no_mangle)]
pub extern "C" fn graphql_config_new() -> *mut GraphQLConfig {
    into_handle(GraphQLConfig::default())
}

/// Frees settings. Documents that were parsed with them stay valid. Null is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_config_free(config: *mut GraphQLConfig) {
    // SAFETY: the contract.
    unsafe { free(config) }
}

/// Sets one option.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_config_set(
    config: *mut GraphQLConfig,
    option: GraphQLOption,
    value: u32,
) -> GraphQLStatus {
    guard(|| {
        // SAFETY: the contract.
        let GraphQLConfig { parser, format } =
            unsafe { config.as_mut() }.ok_or(GraphQLStatus::NullPointer)?;
        let (flag, invalid) = (choose(value, &[false, true]), GraphQLStatus::InvalidArgument);
        match option {
            GRAPHQL_OPTION_EDITION => parser.edition = Edition::from_year(value).ok_or(invalid)?,
            GRAPHQL_OPTION_DOCUMENT_KIND => {
                parser.document_kind = choose(
                    value,
                    &[DocumentKind::Mixed, DocumentKind::Schema, DocumentKind::Executable],
                )?;
            }
            GRAPHQL_OPTION_FRAGMENT_ARGUMENTS => parser.fragment_arguments = flag?,
            GRAPHQL_OPTION_TEMPLATES => parser.templates = flag?,
            GRAPHQL_OPTION_MAX_DEPTH => parser.max_depth = value,
            GRAPHQL_OPTION_MAX_SOURCE_SIZE => parser.max_source_size = value,
            GRAPHQL_OPTION_MAX_TOKENS => parser.max_tokens = (value < u32::MAX).then_some(value),
            GRAPHQL_OPTION_MAX_DIAGNOSTICS => parser.max_diagnostics = value,
            GRAPHQL_OPTION_PRINT_WIDTH => format.print_width = value,
            GRAPHQL_OPTION_TAB_WIDTH => format.tab_width = value.try_into().map_err(|_| invalid)?,
            GRAPHQL_OPTION_USE_TABS => format.use_tabs = flag?,
            GRAPHQL_OPTION_BRACKET_SPACING => format.bracket_spacing = flag?,
            GRAPHQL_OPTION_LINE_ENDING => {
                format.line_ending = choose(
                    value,
                    &[LineEnding::Lf, LineEnding::CrLf, LineEnding::Cr, LineEnding::Auto],
                )?;
            }
            _ => return Err(invalid),
        }
        Ok(())
    })
}
