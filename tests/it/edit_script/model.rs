//! Writes a random document, and a model of it: which node stands where, and owns which comments.

use std::ops::Range;

use fastrand::Rng;

use super::Kind;

#[derive(Clone, Debug, Default)]
pub struct Item {
    pub parts: Vec<Part>,
    pub range: Range<usize>,
    /// The range with the comments above and after it.
    pub extent: Range<usize>,
    pub comments: Vec<String>,
    pub is_bare_query: bool,
    /// It is a definition that may have a body in braces.
    pub takes_body: bool,
}

impl Item {
    pub fn lists(&self) -> impl Iterator<Item = &List> {
        self.parts.iter().filter_map(|part| match part {
            Part::List(list) => Some(list),
            Part::Text(_) => None,
        })
    }
}

#[derive(Clone, Debug)]
pub enum Part {
    Text(String),
    List(List),
}

#[derive(Clone, Debug)]
pub struct List {
    pub kind: Kind,
    pub brackets: (&'static str, &'static str),
    pub items: Vec<Item>,
    pub range: Range<usize>,
    /// Those after the opening bracket, before the closing one, or set apart by a blank line.
    pub comments: Vec<String>,
    pub is_inline: bool,
    pub is_optional: bool,
}

pub struct Writer {
    pub out: String,
    pub line_end: &'static str,
    rng: Rng,
    /// Starts each name and comment, so that no two documents share one.
    prefix: &'static str,
    count: u32,
    unit: &'static str,
    depth: usize,
    is_inline: bool,
    /// The last definition would take `{` for the start of its body.
    takes_body: bool,
}

const NO_BRACKETS: (&str, &str) = ("", "");
const BRACES: (&str, &str) = ("{", "}");
const PARENS: (&str, &str) = ("(", ")");

impl Writer {
    pub fn new(mut rng: Rng, prefix: &'static str) -> Self {
        Self {
            out: String::new(),
            line_end: rng.choice(["\n", "\r\n"]).unwrap(),
            unit: rng.choice(["  ", "    ", "\t"]).unwrap(),
            rng,
            prefix,
            count: 0,
            depth: 0,
            is_inline: false,
            takes_body: false,
        }
    }

    pub fn document(&mut self) -> List {
        let mut list = self.empty_list(Kind::Definition, NO_BRACKETS, false);
        list.is_inline = false;
        let is_spaced = self.rng.bool();
        for index in 0..self.rng.u32(1..=4) {
            if self.one_in(if index == 0 { 2 } else { 6 }) {
                self.comment_set_apart(&mut list);
            }
            list.items.push(self.item_on_lines(Kind::Definition, ""));
            self.out.push_str(self.line_end);
            if is_spaced {
                self.out.push_str(self.line_end);
            }
        }
        if self.one_in(4) {
            list.comments.push(self.comment());
        }
        list
    }

    /// A node on one line, without comments.
    pub fn built(&mut self, kind: Kind) -> Item {
        (self.is_inline, self.depth) = (true, 1);
        self.item(kind)
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    fn name(&mut self) -> String {
        self.count += 1;
        format!("{}{}", self.prefix, self.count)
    }

    fn comment(&mut self) -> String {
        let comment = format!("# {}.", self.name());
        self.out.push_str(&comment);
        comment
    }

    fn comment_set_apart(&mut self, list: &mut List) {
        list.comments.push(self.comment());
        self.out.push_str(self.line_end);
        self.new_line();
    }

    fn new_line(&mut self) {
        self.out.extend([self.line_end, &self.unit.repeat(self.depth)]);
    }

    /// Writes `text`, with a new name for each `_`.
    fn text(&mut self, item: &mut Item, text: &str) {
        let text = text.replace('_', &self.name());
        self.out.push_str(&text);
        item.parts.push(Part::Text(text));
    }

    fn empty_list(
        &self,
        kind: Kind,
        brackets: (&'static str, &'static str),
        is_optional: bool,
    ) -> List {
        let range = self.out.len()..self.out.len();
        List {
            kind,
            brackets,
            items: vec![],
            range,
            comments: vec![],
            is_inline: true,
            is_optional,
        }
    }

    fn item_on_lines(&mut self, kind: Kind, comma: &str) -> Item {
        let (start, mut comments) = (self.out.len(), Vec::new());
        while self.one_in(4) {
            comments.push(self.comment());
            self.new_line();
        }
        let item = self.item(kind);
        self.out.push_str(comma);
        if self.one_in(4) {
            self.out.push(' ');
            comments.push(self.comment());
        }
        Item { comments, extent: start..self.out.len(), ..item }
    }

    fn list(
        &mut self,
        owner: &mut Item,
        kind: Kind,
        brackets: (&'static str, &'static str),
        is_optional: bool,
    ) {
        let mut list = self.empty_list(kind, brackets, is_optional);
        let was_inline = self.is_inline;
        self.is_inline |= self.one_in(4) || (brackets != BRACES && self.rng.bool());
        list.is_inline = self.is_inline;
        let comma = if self.rng.bool() { "," } else { "" };
        let padding = if brackets == BRACES { " " } else { "" };
        self.out.extend([if owner.is_bare_query { "" } else { padding }, brackets.0]);
        self.depth += 1;
        if !list.is_inline && self.one_in(6) {
            self.out.push(' ');
            list.comments.push(self.comment());
        }
        for index in 0..self.rng.u32(1..=3) {
            if list.is_inline {
                self.out.extend(if index == 0 { ["", padding] } else { [comma, " "] });
                list.items.push(self.item(kind));
                continue;
            }
            if index > 0 && self.one_in(6) {
                self.out.push_str(self.line_end);
            }
            self.new_line();
            if self.one_in(12) {
                self.comment_set_apart(&mut list);
            }
            list.items.push(self.item_on_lines(kind, comma));
        }
        if !list.is_inline && self.one_in(8) {
            self.new_line();
            list.comments.push(self.comment());
        }
        self.depth -= 1;
        if list.is_inline {
            self.out.push_str(padding);
        } else {
            self.new_line();
        }
        self.out.push_str(brackets.1);
        (list.range.end, self.is_inline) = (self.out.len(), was_inline);
        owner.parts.push(Part::List(list));
    }

    /// Perhaps writes nodes that have no brackets: directives, an alias or a description.
    fn optional(&mut self, owner: &mut Item, kind: Kind) {
        if !self.one_in(4) {
            return;
        }
        let mut list = self.empty_list(kind, NO_BRACKETS, true);
        if kind == Kind::Directive {
            let was_inline = std::mem::replace(&mut self.is_inline, true);
            for _ in 0..self.rng.u32(1..=2) {
                self.out.push(' ');
                list.items.push(self.item(kind));
            }
            (list.range.end, self.is_inline) = (self.out.len(), was_inline);
        } else {
            list.items.push(self.item(kind));
            list.range.end = self.out.len();
            if kind == Kind::Description && !self.is_inline {
                self.new_line();
            } else {
                self.out.push(' ');
            }
        }
        owner.parts.push(Part::List(list));
    }

    fn item(&mut self, kind: Kind) -> Item {
        let (start, mut item) = (self.out.len(), Item::default());
        let it = &mut item;
        let nests = self.depth < 3 && self.one_in(3);
        match kind {
            Kind::Definition => self.definition(it),
            Kind::Selection => self.selection(it, nests),
            Kind::FieldDefinition | Kind::InputValueDefinition | Kind::EnumValueDefinition => {
                self.optional(it, Kind::Description);
                self.text(it, "_");
                if kind == Kind::FieldDefinition && nests {
                    self.list(it, Kind::InputValueDefinition, PARENS, true);
                }
                if kind != Kind::EnumValueDefinition {
                    self.text(it, ": [_!]");
                }
                self.optional(it, Kind::Directive);
            }
            Kind::Argument if nests => {
                self.text(it, "_: ");
                self.list(it, Kind::Value, ("[", "]"), false);
            }
            Kind::Argument => self.text(it, "_: 1"),
            Kind::Directive => {
                self.text(it, "@_");
                if nests {
                    self.list(it, Kind::Argument, PARENS, true);
                }
            }
            Kind::Value => {
                let text = self.rng.choice(["_", "\"_\"", "{_: 1.5}"]).unwrap();
                self.text(it, text);
            }
            Kind::Alias => self.text(it, "_:"),
            Kind::Description if self.is_inline || self.rng.bool() => self.text(it, "\"_\""),
            Kind::Description => {
                let line = format!("{}{}", self.line_end, self.unit.repeat(self.depth));
                self.text(it, &format!("\"\"\"{line}_{line}  more _{line}\"\"\""));
            }
        }
        let range = start..self.out.len();
        Item { extent: range.clone(), range, ..item }
    }

    fn selection(&mut self, it: &mut Item, nests: bool) {
        let is_fragment = self.one_in(4);
        if is_fragment {
            self.text(it, if nests { "... on _" } else { "..._" });
        } else {
            self.optional(it, Kind::Alias);
            self.text(it, "_");
            if self.one_in(3) {
                self.list(it, Kind::Argument, PARENS, true);
            }
        }
        self.optional(it, Kind::Directive);
        if nests {
            self.list(it, Kind::Selection, BRACES, false);
        }
    }

    fn definition(&mut self, it: &mut Item) {
        let choices = [
            ("query _", Some(Kind::Selection)),
            ("fragment _ on T", Some(Kind::Selection)),
            ("type _", Some(Kind::FieldDefinition)),
            ("input _", Some(Kind::InputValueDefinition)),
            ("enum _", Some(Kind::EnumValueDefinition)),
            ("scalar _", None),
        ];
        if !self.takes_body && self.one_in(6) {
            it.is_bare_query = true;
            return self.list(it, Kind::Selection, BRACES, false);
        }
        let (header, body) = self.rng.choice(choices).unwrap();
        it.takes_body = body.is_some_and(|kind| kind != Kind::Selection);
        self.optional(it, Kind::Description);
        self.text(it, header);
        self.optional(it, Kind::Directive);
        self.takes_body = it.takes_body && self.one_in(4);
        if let Some(kind) = body.filter(|_| !self.takes_body) {
            self.list(it, kind, BRACES, it.takes_body);
        }
    }
}
