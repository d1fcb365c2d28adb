//! `.editorconfig`, and the options that Prettier takes from it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ec4rs::{ConfigParser, Section};

use crate::format::{FormatOptions, LineEnding};
use crate::project::formats::read_text;

pub const NAME: &str = ".editorconfig";

pub struct EditorConfig {
    folder: PathBuf,
    pub is_root: bool,
    sections: Vec<Section>,
}

impl EditorConfig {
    pub fn find(folder: &Path) -> Option<Self> {
        let text = read_text(&folder.join(NAME)).ok()?;
        // Prettier passes over a key with no value, but over the whole file if a line is malformed.
        let lines = text.trim_start_matches('\u{FEFF}').lines();
        let text = lines.filter(|it| !it.trim_end().ends_with('=')).collect::<Vec<_>>().join("\n");
        let parser = ConfigParser::new(text.as_bytes()).ok()?;
        let is_root = parser.is_root;
        let sections = parser.collect::<Result<_, _>>().ok()?;
        Some(Self { folder: folder.to_owned(), is_root, sections })
    }
}

/// `configs` has the outermost first.
pub fn apply(
    configs: &[Arc<EditorConfig>],
    file: &Path,
    mut options: FormatOptions,
) -> FormatOptions {
    let mut properties = HashMap::new();
    for config in configs {
        let relative = file.strip_prefix(&config.folder).unwrap_or(file);
        for section in config.sections.iter().filter(|it| it.applies_to(relative)) {
            let pairs = section.props().iter();
            properties
                .extend(pairs.map(|(key, it)| (key.to_lowercase(), it.into_str().to_lowercase())));
        }
    }
    let get = |key: &str| properties.get(key).map(String::as_str);
    let width = |key: &str| get(key)?.parse().ok().filter(|&it: &u8| it > 0);

    let use_tabs = match (get("indent_style"), get("indent_size")) {
        (Some("space"), _) => Some(false),
        (Some("tab"), _) | (_, Some("tab")) => Some(true),
        _ => None,
    };
    let tab_width = match get("tab_width") {
        Some(_) if use_tabs != Some(false) => width("tab_width"),
        _ => width("indent_size").or(width("tab_width")),
    };
    let print_width = match get("max_line_length") {
        Some("off") => Some(u32::MAX),
        length => length.and_then(|it| it.parse().ok()).filter(|&it| it > 0),
    };
    options.use_tabs = use_tabs.unwrap_or(options.use_tabs);
    options.tab_width = tab_width.unwrap_or(options.tab_width);
    options.print_width = print_width.unwrap_or(options.print_width);
    options.line_ending = get("end_of_line").and_then(line_ending).unwrap_or(options.line_ending);
    options
}

pub fn line_ending(name: &str) -> Option<LineEnding> {
    match name {
        "lf" => Some(LineEnding::Lf),
        "crlf" => Some(LineEnding::CrLf),
        "cr" => Some(LineEnding::Cr),
        _ => None,
    }
}
