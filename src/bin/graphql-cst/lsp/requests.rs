//! Answers each request from the workspace.

use graphql_cst::format::{FormatOptions, LineEnding, format, format_range};
use graphql_cst::ide::File;
use graphql_cst::{ByteSpan, TextEdit};
use lsp_server::ErrorCode;
use serde_json::{Map, Value, json};

use super::parameters::{Document, Formatting, Parameters, Position};
use super::{Refusal, Server, encode, uri};

type Answer = Result<Value, Refusal>;

/// Editors filter again as the user types, and choke on more.
const MOST_WORKSPACE_SYMBOLS: usize = 500;

impl Server {
    pub(super) fn answer(&self, method: &str, parameters: Value) -> Answer {
        let mut parameters = Parameters(parameters);
        let handler: fn(&Self, &File, &mut Parameters) -> Answer = match method {
            "workspace/symbol" => return self.workspace_symbols(&mut parameters),
            "textDocument/completion" => Self::completion,
            "textDocument/hover" => Self::hover,
            "textDocument/definition" => Self::definition,
            "textDocument/references" => Self::references,
            "textDocument/prepareRename" => Self::prepare_rename,
            "textDocument/rename" => Self::rename,
            "textDocument/documentSymbol" => |server, file, _| Ok(server.document_symbols(file)),
            "textDocument/foldingRange" => |server, file, _| Ok(server.folding_ranges(file)),
            "textDocument/selectionRange" => Self::selection_ranges,
            "textDocument/semanticTokens/full" => {
                |server, file, _| Ok(server.semantic_tokens(file))
            }
            "textDocument/formatting" => Self::format,
            "textDocument/rangeFormatting" => Self::format_range,
            _ => {
                return Err(Refusal(ErrorCode::MethodNotFound, format!("unknown method {method}")));
            }
        };
        let Document { uri, .. } = parameters.take("textDocument")?;
        let file = self.workspace.file(&uri::to_name(&uri));
        handler(
            self,
            file.ok_or_else(|| Refusal::bad_parameters(format!("unknown document {uri}")))?,
            &mut parameters,
        )
    }

    fn cursor(&self, file: &File, parameters: &mut Parameters) -> Result<u32, Refusal> {
        Ok(self.offset(file, parameters.take("position")?))
    }

    fn completion(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let found = self.workspace.completions(file.name(), self.cursor(file, parameters)?);
        let range = self.range(file, found.span);
        Ok(found.items.iter().map(|item| encode::completion(item, &range)).collect())
    }

    fn hover(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let hover = self.workspace.hover(file.name(), self.cursor(file, parameters)?);
        let markdown = self.client.reads_markdown;
        Ok(hover.map(|it| json!({ "contents": encode::hover(&it, markdown), "range": self.range(file, it.span) })).into())
    }

    fn definition(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let found = self.workspace.definition(file.name(), self.cursor(file, parameters)?);
        Ok(found.iter().map(|it| self.location(it)).collect())
    }

    fn references(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let with_declarations = parameters.0["context"]["includeDeclaration"] != false;
        let found = self.workspace.references(
            file.name(),
            self.cursor(file, parameters)?,
            with_declarations,
        );
        Ok(found.iter().map(|it| self.location(it)).collect())
    }

    fn prepare_rename(&self, file: &File, parameters: &mut Parameters) -> Answer {
        Ok(self
            .workspace
            .renamable(file.name(), self.cursor(file, parameters)?)
            .map(|it| self.range(file, it))
            .into())
    }

    fn rename(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let new_name: String = parameters.take("newName")?;
        let found = self.workspace.rename(file.name(), self.cursor(file, parameters)?, &new_name);
        let found = found.map_err(|error| Refusal(ErrorCode::RequestFailed, error.to_string()))?;
        let changes = found.chunk_by(|a, b| a.file == b.file).map(|in_file| {
            let edits = in_file
                .iter()
                .map(|it| json!({ "range": self.location(it)["range"], "newText": new_name }));
            (self.uri(&in_file[0].file), edits.collect())
        });
        Ok(json!({ "changes": changes.collect::<Map<_, _>>() }))
    }

    fn workspace_symbols(&self, parameters: &mut Parameters) -> Answer {
        let found = self.workspace.workspace_symbols(&parameters.take::<String>("query")?);
        let symbols = found.iter().take(MOST_WORKSPACE_SYMBOLS);
        Ok(symbols
            .map(|it| {
                encode::flat_symbol(
                    &it.name,
                    it.kind,
                    it.container.as_deref(),
                    self.location(&it.location),
                )
            })
            .collect())
    }

    fn selection_ranges(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let chain = |position| {
            let spans = self.workspace.selection_ranges(file.name(), self.offset(file, position));
            spans.into_iter().rfold(Value::Null, |parent, span| {
                let mut range = json!({ "range": self.range(file, span) });
                if !parent.is_null() {
                    range["parent"] = parent;
                }
                range
            })
        };
        Ok(parameters.take::<Vec<Position>>("positions")?.into_iter().map(chain).collect())
    }

    /// Broken text has its diagnostics, and gets no edits and no further error.
    fn format(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let whole = ByteSpan::new(0, file.text().len() as u32).into();
        let formatted = format(file.parse(), options(self.style, parameters)?).ok();
        Ok(formatted
            .map(|text| {
                self.edits(file, (text != file.text()).then(|| TextEdit::replace(whole, text)))
            })
            .into())
    }

    fn format_range(&self, file: &File, parameters: &mut Parameters) -> Answer {
        let range = self.span(file, parameters.take("range")?).into();
        Ok(format_range(file.parse(), range, options(self.style, parameters)?)
            .ok()
            .map(|edit| self.edits(file, edit))
            .into())
    }

    fn edits(&self, file: &File, edit: Option<TextEdit>) -> Value {
        edit.iter()
            .map(|it| json!({ "range": self.range(file, it.range().into()), "newText": it.text() }))
            .collect()
    }
}

fn options(style: FormatOptions, parameters: &mut Parameters) -> Result<FormatOptions, Refusal> {
    let Formatting { tab_size, insert_spaces } = parameters.take("options")?;
    Ok(style
        .with_tab_width(tab_size)
        .with_use_tabs(!insert_spaces)
        .with_line_ending(LineEnding::Auto))
}
