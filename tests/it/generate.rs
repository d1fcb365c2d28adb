//! Random GraphQL, valid and otherwise.

use fastrand::Rng;
use proptest::prelude::*;

/// What edits and hostile texts are made of.
#[rustfmt::skip]
pub const PIECES: &[&str] = &[
    "{", "}", "(", ")", "[", "]", ":", "!", "@", "$", "&", "|", "=", "...", ".", ",", "#", "\"", "\"\"",
    "\"\"\"", "\\", "\\\"\"\"", "'", "“", " ", "  ", "\n", "\n\n", "\r", "\r\n", "\t", "\u{FEFF}", "\u{A0}",
    "é", "🍐", "\0", "a", "b", "x1", "on", "true", "null", "type", "tpye", "query", "fragment", "extend",
    "schema", "enum", "union", "input", "scalar", "directive", "implements", "repeatable", "FIELD", "0",
    "-1", "1.5", "1e", "99999999999", "\"s\"", "\"\\u{1F350}\"", "\"\\q\"", "a: Int", "\n}\n", "${", "${x}",
    "\ntype T {\n", "\nquery Q {\n", "\nfragment F on T {", "\nscalar S\n", "\n\"\"\"\n", "\n  \"\"\"\n",
];

const NAMES: &[&str] = &[
    "a",
    "b",
    "id",
    "tide",
    "Port",
    "Ferry",
    "_x9",
    "type",
    "query",
    "input",
    "fragment",
    "schema",
    "extend",
    "aRatherLongNameForOneField",
    "AnotherQuiteLongTypeName",
];

#[rustfmt::skip]
const STRINGS: &[&str] = &[
    r#""""#, r#""plain""#, r#""é 🍐 漢字""#, r#""a\n\t\"\\\/\u00e9\uD83C\uDF50""#, r#""\u{1F350}""#, r##""# no comment""##,
    r#""""one line""""#, "\"\"\"\n  two\n    lines\n  \"\"\"", "\"\"\"\n\n  gap\n\n  \\\"\"\" \\n\n\"\"\"",
    "\"\"\"\nFor example:\nquery Example {\n  a\n}\n\"\"\"", "\"\"\"\"\"\"", "\"\"\" a\r\n  b \"\"\"",
];

/// Writes a valid document as tokens, with `"\n"` wherever a tidy layout starts a line.
struct Writer {
    rng: Rng,
    tokens: Vec<&'static str>,
    depth: u32,
}

impl Writer {
    fn put(&mut self, tokens: &'static str) {
        self.tokens.extend(tokens.split(' '));
    }

    fn one_of(&mut self, choices: &[&'static str]) {
        self.tokens.push(self.rng.choice(choices).unwrap());
    }

    fn maybe(&mut self, one_in: u32, write: impl FnOnce(&mut Self)) {
        if self.rng.u32(..one_in) == 0 {
            write(self);
        }
    }

    fn list(
        &mut self,
        open: &'static str,
        least: u32,
        close: &'static str,
        item: impl Fn(&mut Self),
    ) {
        self.put(open);
        self.depth += 1;
        for _ in 0..self.rng.u32(least..=if self.depth > 3 { least } else { 3 }) {
            if close.starts_with('\n') {
                self.put("\n");
            }
            item(self);
        }
        self.depth -= 1;
        self.put(close);
    }

    fn name(&mut self) {
        self.one_of(NAMES);
    }

    fn description(&mut self) {
        self.maybe(3, |w| {
            w.one_of(STRINGS);
            w.put("\n");
        });
    }

    fn value(&mut self, variables: bool) {
        match self.rng.u32(..8) {
            0 => self.list("[", 0, "]", |w| w.value(variables)),
            1 => self.list("{", 0, "}", |w| w.named_value(variables)),
            2 => self.one_of(STRINGS),
            3 => self.name(),
            4 if variables => {
                self.put("$");
                self.name();
            }
            _ => self.one_of(&[
                "0",
                "-7",
                "1.5",
                "-2e10",
                "1E+3",
                "true",
                "false",
                "null",
                "5000000000",
            ]),
        }
    }

    fn named_value(&mut self, variables: bool) {
        self.name();
        self.put(":");
        self.value(variables);
    }

    fn arguments(&mut self, variables: bool) {
        self.maybe(3, |w| w.list("(", 1, ")", |w| w.named_value(variables)));
    }

    fn directive(&mut self, variables: bool) {
        self.put("@");
        self.name();
        self.arguments(variables);
    }

    fn directives(&mut self, variables: bool) {
        while self.rng.u32(..5) == 0 {
            self.directive(variables);
        }
    }

    fn ty(&mut self) {
        if self.rng.u32(..4) == 0 {
            self.put("[");
            self.ty();
            self.put("]");
        } else {
            self.name();
        }
        self.maybe(3, |w| w.put("!"));
    }

    fn input_value(&mut self, sigil: Option<&'static str>) {
        self.description();
        self.tokens.extend(sigil);
        self.name();
        self.put(":");
        self.ty();
        self.maybe(3, |w| {
            w.put("=");
            w.value(false);
        });
        self.directives(false);
    }

    fn selections(&mut self) {
        let least = u32::from(self.rng.u32(..20) > 0);
        self.list("{", least, "\n }", |w| {
            let kind = w.rng.u32(..if w.depth > 3 { 4 } else { 7 });
            match kind {
                0 | 5 | 6 => w.put("..."),
                _ => w.maybe(4, |w| {
                    w.name();
                    w.put(":");
                }),
            }
            if kind == 5 {
                w.put("on");
            }
            if kind != 6 {
                w.name();
            }
            if (1..5).contains(&kind) {
                w.arguments(true);
            }
            w.directives(true);
            if kind > 3 {
                w.selections();
            }
        });
    }

    fn separated(&mut self, separator: &'static str, choices: &[&'static str]) {
        self.maybe(4, |w| w.put(separator));
        self.one_of(choices);
        while self.rng.bool() {
            self.put(separator);
            self.one_of(choices);
        }
    }

    fn argument_definitions(&mut self) {
        self.maybe(3, |w| w.list("(", 1, ")", |w| w.input_value(None)));
    }

    fn executable(&mut self) {
        let can_be_bare =
            self.tokens.iter().rfind(|it| **it != "\n").is_none_or(|last| *last == "}");
        if can_be_bare && self.rng.u32(..6) == 0 {
            return self.selections();
        }
        self.description();
        if self.rng.u32(..3) == 0 {
            self.put("fragment");
            self.name();
            self.put("on");
            self.name();
        } else {
            self.one_of(&["query", "mutation", "subscription"]);
            self.maybe(2, Self::name);
            self.maybe(2, |w| w.list("(", 1, ")", |w| w.input_value(Some("$"))));
        }
        self.directives(true);
        self.selections();
    }

    fn type_system(&mut self) {
        let is_extension = self.rng.u32(..5) == 0;
        if is_extension {
            self.put("extend")
        } else {
            self.description()
        }
        self.one_of(&[
            "type",
            "type",
            "interface",
            "union",
            "enum",
            "input",
            "scalar",
            "schema",
            "directive",
        ]);
        let keyword = *self.tokens.last().unwrap();
        if keyword == "directive" {
            self.put("@");
        }
        if keyword != "schema" {
            self.name();
        }
        let header = self.tokens.len();
        match keyword {
            "type" | "interface" => self.maybe(3, |w| {
                w.put("implements");
                w.separated("&", NAMES);
            }),
            "directive" if !is_extension => self.argument_definitions(),
            _ => {}
        }
        self.directives(false);
        if self.rng.u32(..6) > 0 || (!is_extension && matches!(keyword, "schema" | "directive")) {
            self.body(keyword, is_extension);
        }
        if is_extension && self.tokens.len() == header {
            self.directive(false);
        }
    }

    fn body(&mut self, keyword: &str, is_extension: bool) {
        match keyword {
            "type" | "interface" => self.list("{", 1, "\n }", |w| {
                w.description();
                w.name();
                w.argument_definitions();
                w.put(":");
                w.ty();
                w.directives(false);
            }),
            "input" => self.list("{", 1, "\n }", |w| w.input_value(None)),
            "enum" => self.list("{", 1, "\n }", |w| {
                w.description();
                w.name();
                w.directives(false);
            }),
            "schema" => self.list("{", 1, "\n }", |w| {
                w.one_of(&["query", "mutation", "subscription"]);
                w.put(":");
                w.name();
            }),
            "union" => {
                self.put("=");
                self.separated("|", NAMES);
            }
            "directive" if !is_extension => {
                self.maybe(3, |w| w.put("repeatable"));
                self.put("on");
                self.separated(
                    "|",
                    &["FIELD", "QUERY", "OBJECT", "ENUM_VALUE", "VARIABLE_DEFINITION"],
                );
            }
            _ => {}
        }
    }
}

/// How much of the space between tokens is random.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Layout {
    Tidy,
    /// One gap in so many.
    Wild(u32),
}

pub fn document(seed: u64, layout: Layout) -> String {
    let mut w = Writer { rng: Rng::with_seed(seed), tokens: Vec::new(), depth: 0 };
    for _ in 0..w.rng.u32(1..6) {
        if w.rng.bool() {
            w.executable()
        } else {
            w.type_system()
        }
        w.put("\n \n");
    }
    let (mut text, mut depth, mut comments) = (String::new(), 0, 0);
    for token in w.tokens {
        depth -= usize::from(matches!(token, "}" | ")" | "]"));
        if matches!(layout, Layout::Wild(one_in) if w.rng.u32(..one_in) == 0) {
            comments += 1;
            let gaps = [
                "\n",
                "\n\n",
                ",",
                ", ",
                "\t",
                "\r\n",
                " # N\n",
                "\n# N\n",
                "\n\n# N\n\n",
                "#N \n",
            ];
            text += &w.rng.choice(gaps).unwrap().replace('N', &format!("note {comments}"));
        } else if token == "\n" {
        } else if text.ends_with('\n') {
            text += &"  ".repeat(depth);
        } else if !text.is_empty()
            && !text.ends_with(['(', '[', '@', '$'])
            && !":!()]".contains(token)
        {
            text.push(' ');
        }
        text += token;
        depth += usize::from(matches!(token, "{" | "(" | "["));
    }
    text
}

pub fn valid() -> impl Strategy<Value = String> {
    let layout = prop_oneof![Just(Layout::Tidy), Just(Layout::Wild(2)), Just(Layout::Wild(12))];
    (any::<u64>(), layout).prop_map(|(seed, layout)| document(seed, layout))
}

/// A range of `text` on character boundaries, and what to put there.
pub fn edit(rng: &mut Rng, text: &str) -> (std::ops::Range<usize>, String) {
    let boundary = |offset: usize| {
        (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap()
    };
    let start = boundary(rng.usize(..=text.len()));
    let length = *rng.choice(&[0, 0, 0, 0, 1, 1, 1, 2, 3, 8, 40]).unwrap();
    let pieces = *rng.choice(&[0, 0, 1, 1, 1, 1, 2, 3]).unwrap();
    (start..boundary(start + length), (0..pieces).map(|_| *rng.choice(PIECES).unwrap()).collect())
}

/// Valid documents, damaged ones, a soup of tokens, and any characters at all.
pub fn any_text() -> impl Strategy<Value = String> {
    let damaged = (valid(), any::<u64>(), 1..4).prop_map(|(mut text, seed, edits)| {
        let mut rng = Rng::with_seed(seed);
        for _ in 0..edits {
            let (range, new) = edit(&mut rng, &text);
            text.replace_range(range, &new);
        }
        text
    });
    let soup = || prop::collection::vec(prop::sample::select(PIECES), 0..40);
    prop_oneof![
        1 => valid(),
        4 => damaged,
        2 => soup().prop_map(|pieces| pieces.concat()),
        2 => soup().prop_map(|pieces| pieces.join(" ")),
        1 => prop::collection::vec(any::<char>(), 0..30).prop_map(String::from_iter),
    ]
}
