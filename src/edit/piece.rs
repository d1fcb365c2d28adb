//! Writes a node for a new place. Only white space changes, and the value of no string does.

use super::content::{Comments, NewNode};
use super::gap;
use super::layout::{Blocks, FileLayout};
use super::place::{Form, List};
use super::plan::is_shorthand;
use crate::cst::{CstNode, Definition};
use crate::lexer::string::{self, leading_blanks};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{SyntaxNode, SyntaxToken};

/// New text, from its first token to its last, and the comments around it.
#[derive(Clone, Debug, Default)]
pub(super) struct Piece {
    pub(super) text: String,
    pub(super) comments: Comments,
    /// The indentation of its first line.
    pub(super) indent: String,
    /// The kind of the definition that it is, if it is one.
    pub(super) definition: Option<SyntaxKind>,
    /// It starts a query that has no keyword.
    pub(super) is_bare_query: bool,
}

impl Piece {
    pub(super) fn plain(text: impl Into<String>, indent: &str) -> Self {
        Self { text: text.into(), indent: indent.to_owned(), ..Self::default() }
    }

    pub(super) fn new(new: &NewNode, layout: &FileLayout, indent: &str, blocks: Blocks) -> Self {
        let node = &new.node;
        let tokens: Vec<_> =
            node.descendants_with_tokens().filter_map(|it| it.into_token()).collect();
        let has_lines = tokens.iter().any(|it| gap::line_end(it.text()).is_some());
        let has_comments = tokens.iter().any(|it| it.kind() == COMMENT);
        // What has its own line in this file already shows how its author wants it.
        let is_at_home = || gap::root_of(node) == layout.root && layout.starts_line(node);
        let blocks = match blocks {
            Blocks::OneLine if has_comments => Blocks::Unknown,
            Blocks::ManyLines if has_lines || is_at_home() => Blocks::Unknown,
            blocks => blocks,
        };
        let old_indent = if has_lines { line_indent(node, &tokens) } else { String::new() };
        let old_unit = unit(&tokens, &old_indent);
        let mut writer = PieceWriter {
            layout,
            indent,
            old_indent: &old_indent,
            old_unit: &old_unit,
            blocks,
            depth: 0,
            out: String::new(),
        };
        writer.write(&tokens);
        Self {
            text: writer.out,
            comments: new.comments.clone(),
            indent: indent.to_owned(),
            is_bare_query: is_shorthand(node),
            definition: Some(node.kind())
                .filter(|&kind| Definition::can_cast(kind) && kind != TEMPLATE_HOLE),
        }
    }
}

/// The indentation of the line on which `node` starts. Text cut from a file has lost that of its
/// first line, so a closing brace that starts its line is the surer sign.
fn line_indent(node: &SyntaxNode, tokens: &[SyntaxToken]) -> String {
    if let [.., space, last] = tokens
        && (space.kind(), last.kind()) == (WHITESPACE, R_CURLY)
        && gap::line_end(space.text()).is_some()
    {
        return leading_blanks(&space.text()[gap::last_line(space.text())..]).to_owned();
    }
    let root = gap::root_of(node);
    let mut first = String::new();
    for token in gap::tokens_before(&root, node.text_range().start()) {
        first = token.text()[gap::last_line(token.text())..].to_owned();
        if gap::line_end(token.text()).is_some() {
            break;
        }
    }
    leading_blanks(first.trim_start_matches('\u{FEFF}')).to_owned()
}

/// The least that a line is indented beyond `indent`.
fn unit(tokens: &[SyntaxToken], indent: &str) -> String {
    let breaks = tokens.iter().filter(|it| it.kind() == WHITESPACE).map(SyntaxToken::text);
    let indents = breaks
        .filter(|text| gap::line_end(text).is_some())
        .filter_map(|text| leading_blanks(&text[gap::last_line(text)..]).strip_prefix(indent));
    indents.filter(|it| !it.is_empty()).min_by_key(|it| it.len()).unwrap_or("  ").to_owned()
}

struct PieceWriter<'a> {
    layout: &'a FileLayout,
    indent: &'a str,
    old_indent: &'a str,
    old_unit: &'a str,
    blocks: Blocks,
    /// How many blocks are open.
    depth: usize,
    out: String,
}

impl PieceWriter<'_> {
    fn write(&mut self, tokens: &[SyntaxToken]) {
        let (mut trivia, mut previous) = (String::new(), None);
        for token in tokens {
            if token.kind().is_trivia() {
                trivia.push_str(token.text());
                continue;
            }
            if is_block_brace(token, R_CURLY) {
                self.depth = self.depth.saturating_sub(1);
            }
            if let Some(previous) = previous {
                self.gap(previous, &trivia, token);
            }
            self.token(token);
            self.depth += usize::from(is_block_brace(token, L_CURLY));
            trivia.clear();
            previous = Some(token);
        }
    }

    fn gap(&mut self, left: &SyntaxToken, trivia: &str, right: &SyntaxToken) {
        let list = form_of_item_at(right);
        let is_empty_block = left.kind() == L_CURLY && right.kind() == R_CURLY;
        let breaks_block = list.is_some_and(|form| form.is_block())
            || (is_block_brace(right, R_CURLY) && !is_empty_block)
            || is_description_on_own_line(left);
        match self.blocks {
            Blocks::ManyLines if breaks_block => {
                self.out.extend([self.layout.line_break, self.indent]);
                self.out.push_str(&self.layout.unit.repeat(self.depth));
            }
            Blocks::OneLine if gap::line_end(trivia).is_some() => {
                let is_tight = matches!(left.kind(), L_PAREN | L_BRACK)
                    || matches!(right.kind(), R_PAREN | R_BRACK)
                    || is_empty_block;
                self.out.push_str(match list {
                    _ if is_tight => "",
                    Some(form) if form.takes_commas() && left.kind() != L_CURLY => ", ",
                    _ => " ",
                });
            }
            _ => self.reindent(trivia),
        }
    }

    fn reindent(&mut self, trivia: &str) {
        self.out.push_str(gap::first_line(trivia));
        let mut rest = trivia;
        while gap::line_end(rest).is_some() {
            rest = gap::later_lines(rest);
            self.out.push_str(self.layout.line_break);
            let line = gap::first_line(rest);
            let (old, content) = line.split_at(leading_blanks(line).len());
            if content.is_empty() && line.len() < rest.len() {
                continue;
            }
            self.out.push_str(self.indent);
            let extra = old.strip_prefix(self.old_indent).unwrap_or("");
            let levels = extra.len().div_ceil(self.old_unit.len());
            self.out.extend([&self.layout.unit.repeat(levels), content]);
        }
    }

    fn token(&mut self, token: &SyntaxToken) {
        let text = token.text();
        if gap::line_end(text).is_none() {
            return self.out.push_str(text);
        }
        let lines: Vec<_> = string::lines(text).map(|(_, line)| line).collect();
        let indent = match gap::last_line(&self.out) {
            0 => self.indent,
            start => leading_blanks(&self.out[start..]),
        };
        let shifted = (token.kind() == STRING)
            .then(|| shift_block_string(&lines, indent, self.layout.line_break))
            .filter(|shifted| string::cook(shifted) == string::cook(text));
        self.out.push_str(&shifted.unwrap_or_else(|| lines.join(self.layout.line_break)));
    }
}

/// Puts `indent` in place of the indentation that all lines but the first have in common.
fn shift_block_string(lines: &[&str], indent: &str, line_break: &str) -> String {
    let width = |line: &str| leading_blanks(line).len();
    let is_blank = |line: &str| matches!(&line[width(line)..], "" | string::TRIPLE_QUOTE);
    let common = lines[1..].iter().filter(|it| !is_blank(it)).map(|it| width(it)).min();
    let mut out = lines[0].to_owned();
    for line in &lines[1..] {
        let is_closing = is_blank(line) && width(line) < line.len();
        let cut = common.filter(|_| !is_closing).unwrap_or(usize::MAX).min(width(line));
        out.extend([line_break, if cut == line.len() { "" } else { indent }, &line[cut..]]);
    }
    out
}

fn is_block_brace(token: &SyntaxToken, brace: SyntaxKind) -> bool {
    token.kind() == brace && token.parent().is_some_and(|it| it.kind() != OBJECT_VALUE)
}

/// The form of the list in which `token` starts an item.
fn form_of_item_at(token: &SyntaxToken) -> Option<Form> {
    let start = token.text_range().start();
    let mut started = token.parent_ancestors().take_while(|it| it.text_range().start() == start);
    let (owner, list) = started.find_map(|it| List::around(&it))?;
    list.form(owner.kind())
}

/// Whether `token` is a description that is not between parentheses.
fn is_description_on_own_line(token: &SyntaxToken) -> bool {
    let kind_above = |levels| token.parent_ancestors().nth(levels).map(|it| it.kind());
    kind_above(1) == Some(DESCRIPTION)
        && !matches!(kind_above(3), Some(ARGUMENTS_DEFINITION | VARIABLE_DEFINITIONS))
}
