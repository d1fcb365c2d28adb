//! Between the library's values and the protocol's.

use graphql_cst::ide::{
    Completion, DocumentSymbol, File, Hover, Location, SemanticTokenKind, SymbolKind,
};
use graphql_cst::{ByteSpan, Diagnostic, SourcePosition};
use serde_json::{Value, json};

use super::parameters::{Position, Range};
use super::{Server, transport, uri};

/// The most symbols or folding ranges in one answer. As a `Value`, each takes kilobytes.
const MOST_ITEMS: usize = 100_000;

pub const TOKEN_TYPES: &[&str] = &[
    "keyword",
    "string",
    "number",
    "comment",
    "type",
    "class",
    "interface",
    "enum",
    "struct",
    "decorator",
    "function",
    "property",
    "parameter",
    "enumMember",
    "variable",
];
pub const TOKEN_MODIFIERS: &[&str] = &["declaration", "deprecated"];

/// The protocol's `SymbolKind`, its `CompletionItemKind`, and its type of semantic token.
fn kinds(kind: SymbolKind) -> (u8, u8, &'static str) {
    match kind {
        SymbolKind::Schema => (2, 9, "keyword"),
        SymbolKind::Scalar => (26, 25, "type"),
        SymbolKind::Object => (5, 7, "class"),
        SymbolKind::Interface => (11, 8, "interface"),
        SymbolKind::Union => (10, 13, "type"),
        SymbolKind::Enum => (10, 13, "enum"),
        SymbolKind::InputObject => (23, 22, "struct"),
        SymbolKind::Directive => (25, 24, "decorator"),
        SymbolKind::Operation | SymbolKind::Fragment => (12, 3, "function"),
        SymbolKind::Field | SymbolKind::InputField => (8, 5, "property"),
        SymbolKind::Argument => (7, 10, "parameter"),
        SymbolKind::EnumValue => (22, 20, "enumMember"),
        SymbolKind::Variable => (13, 6, "variable"),
        _ => (20, 14, "keyword"),
    }
}

fn tags(is_deprecated: bool) -> &'static [u8] {
    if is_deprecated { &[1] } else { &[] }
}

pub fn completion(item: &Completion, range: &Value) -> Value {
    let mut value = json!({
        "label": item.label.as_str(),
        "kind": kinds(item.kind).1,
        "detail": item.detail,
        "tags": tags(item.is_deprecated),
        "textEdit": { "range": range, "newText": item.label.as_str() },
    });
    if let Some(description) = &item.description {
        value["documentation"] = description.as_str().into();
    }
    value
}

pub fn flat_symbol(
    name: &str,
    kind: SymbolKind,
    container: Option<&str>,
    location: Value,
) -> Value {
    json!({ "name": name, "kind": kinds(kind).0, "containerName": container.unwrap_or_default(), "location": location })
}

/// Keeps as many symbols as there is `room` for, in source order. Tells whether there were more.
fn prune(symbols: &mut Vec<DocumentSymbol>, room: &mut usize) -> bool {
    let mut has_more = false;
    symbols.retain_mut(|symbol| {
        let fits = *room > 0;
        *room = room.saturating_sub(1);
        has_more |= !fits || prune(&mut symbol.children, room);
        fits
    });
    has_more
}

/// Nothing that a schema's author wrote is read as Markdown.
pub fn hover(hover: &Hover, markdown: bool) -> Value {
    let deprecation = hover.deprecation.as_ref().map(|reason| format!("Deprecated: {reason}"));
    let prose = hover.description.iter().cloned().chain(deprecation);
    let paragraphs: Vec<_> = if markdown {
        let longest_run =
            hover.signature.split(|char| char != '`').map(str::len).max().unwrap_or(0);
        let fence = "`".repeat(longest_run.max(2) + 1);
        [format!("{fence}graphql\n{}\n{fence}", hover.signature)]
            .into_iter()
            .chain(prose.map(|it| escape(&it)))
            .collect()
    } else {
        [hover.signature.clone()].into_iter().chain(prose).collect()
    };
    json!({ "kind": if markdown { "markdown" } else { "plaintext" }, "value": paragraphs.join("\n\n") })
}

fn escape(text: &str) -> String {
    let (mut escaped, mut is_line_start) = (String::with_capacity(text.len()), true);
    for char in text.chars() {
        // Indentation would make a code block, and these would start a list or underline a heading.
        if is_line_start
            && matches!(char, ' ' | '\t')
            && !escaped.ends_with(|it: char| it.is_ascii_digit())
        {
            continue;
        }
        if "\\`*_[]<>#|~&".contains(char) || (is_line_start && "-+=.)".contains(char)) {
            escaped.push('\\');
        }
        escaped.push(char);
        is_line_start = matches!(char, '\n' | '\r') || (is_line_start && char.is_ascii_digit());
    }
    escaped
}

impl Server {
    /// A position past the end of its line is that end, and one past the last line is the end of the text.
    pub(super) fn offset(&self, file: &File, Position { line, character }: Position) -> u32 {
        let offset = file
            .source_map()
            .offset(SourcePosition { line, column: character }, self.client.unit());
        offset.unwrap_or(file.text().len() as u32)
    }

    pub(super) fn span(&self, file: &File, range: Range) -> ByteSpan {
        let [start, end] = [range.start, range.end].map(|position| self.offset(file, position));
        ByteSpan::new(start.min(end), start.max(end))
    }

    fn position(&self, file: &File, offset: u32) -> SourcePosition {
        file.source_map().position(offset, self.client.unit())
    }

    pub(super) fn range(&self, file: &File, span: ByteSpan) -> Value {
        let [start, end] = [span.start, span.end].map(|offset| self.position(file, offset));
        json!({
            "start": { "line": start.line, "character": start.column },
            "end": { "line": end.line, "character": end.column },
        })
    }

    pub(super) fn uri(&self, name: &str) -> String {
        self.open.get(name).map_or_else(|| uri::from_name(name), |open| open.uri.clone())
    }

    fn place(&self, file: &File, span: ByteSpan) -> Value {
        json!({ "uri": self.uri(file.name()), "range": self.range(file, span) })
    }

    pub(super) fn location(&self, location: &Location) -> Value {
        self.workspace.file(&location.file).map(|file| self.place(file, location.span)).into()
    }

    pub(super) fn diagnostic(&self, file: &File, diagnostic: &Diagnostic) -> Value {
        let labels = diagnostic.labels().iter().filter_map(|it| {
            let file = it.path().map_or(Some(file), |name| self.workspace.file(name))?;
            Some(json!({ "location": self.place(file, it.span()), "message": it.message() }))
        });
        let severity = match diagnostic.severity() {
            graphql_cst::Severity::Error => 1,
            graphql_cst::Severity::Warning => 2,
            _ => 4,
        };
        let help = diagnostic.help().map(|help| format!("\n{help}")).unwrap_or_default();
        json!({
            "range": self.range(file, diagnostic.span()),
            "severity": severity,
            "code": diagnostic.code().as_str(),
            "source": "graphql-cst",
            "message": format!("{}{help}", diagnostic.message()),
            "relatedInformation": labels.collect::<Value>(),
        })
    }

    pub(super) fn document_symbols(&self, file: &File) -> Value {
        let (mut all, mut symbols) = (Vec::new(), self.workspace.document_symbols(file.name()));
        let mut room = MOST_ITEMS;
        if prune(&mut symbols, &mut room) {
            transport::log(&format!(
                "{}: the outline ends after {MOST_ITEMS} symbols",
                file.name()
            ));
        }
        self.add_symbols(file, &symbols, None, &mut all);
        all.into()
    }

    fn add_symbols(
        &self,
        file: &File,
        symbols: &[DocumentSymbol],
        container: Option<&str>,
        all: &mut Vec<Value>,
    ) {
        for it in symbols {
            if !self.client.nests_symbols {
                all.push(flat_symbol(&it.name, it.kind, container, self.place(file, it.span)));
                self.add_symbols(file, &it.children, Some(&it.name), all);
                continue;
            }
            let mut children = Vec::new();
            self.add_symbols(file, &it.children, None, &mut children);
            let mut symbol = json!({
                "name": it.name.as_str(),
                "detail": it.detail,
                "kind": kinds(it.kind).0,
                "tags": tags(it.is_deprecated),
                "range": self.range(file, it.span),
                "selectionRange": self.range(file, it.name_span),
            });
            symbol["children"] = children.into();
            all.push(symbol);
        }
    }

    pub(super) fn folding_ranges(&self, file: &File) -> Value {
        let ranges = self.workspace.folding_ranges(file.name()).into_iter().filter_map(|range| {
            let [start, end] =
                [range.span.start, range.span.end].map(|offset| self.position(file, offset).line);
            if range.is_comment {
                return Some(json!({ "startLine": start, "endLine": end, "kind": "comment" }));
            }
            // The line of a closing bracket stays in sight, since more may follow on it.
            let end = end - u32::from(file.text()[range.span.range()].ends_with(['}', ')', ']']));
            (start < end).then(|| json!({ "startLine": start, "endLine": end }))
        });
        ranges.take(MOST_ITEMS).collect()
    }

    /// Each token counts from the last, and is split at line ends.
    pub(super) fn semantic_tokens(&self, file: &File) -> Value {
        let (mut data, mut last) = (Vec::new(), SourcePosition::default());
        for token in self.workspace.semantic_tokens(file.name()) {
            let name = match token.kind {
                SemanticTokenKind::Word(kind) => kinds(kind).2,
                SemanticTokenKind::String => "string",
                SemanticTokenKind::Number => "number",
                _ => "comment",
            };
            let kind = TOKEN_TYPES.iter().position(|&it| it == name).unwrap_or(0) as u32;
            let modifiers = u32::from(token.is_declaration) | u32::from(token.is_deprecated) << 1;
            let lines = self.position(file, token.span.start).line
                ..=self.position(file, token.span.end).line;
            for line in lines.filter_map(|line| file.source_map().line_span(line)) {
                let [start, end] = [line.start.max(token.span.start), line.end.min(token.span.end)]
                    .map(|it| self.position(file, it));
                if start < end {
                    let column = if start.line == last.line {
                        start.column - last.column
                    } else {
                        start.column
                    };
                    data.extend([
                        start.line - last.line,
                        column,
                        end.column - start.column,
                        kind,
                        modifiers,
                    ]);
                    last = start;
                }
            }
        }
        json!({ "data": data })
    }
}
