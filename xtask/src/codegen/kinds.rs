//! `SyntaxKind`, numbered by the ledger `syntax.kinds`.

use std::collections::HashSet;

use anyhow::{Result, bail, ensure};

use super::{added, doc, each};
use crate::model::grammar::{Body, Grammar};
use crate::model::token::Token;

/// Kinds that no rule mentions.
const BUILT_IN: &[(&str, &str)] = &[
    ("EOF", "The end of the text. It is never in a tree."),
    ("WHITESPACE", "Spaces, tabs, line ends and byte-order marks."),
    ("COMMENT", "`#` and the rest of its line."),
    ("COMMA", "`,`, which is trivia."),
    ("ERROR", "As a token, text that is no token. As a node, tokens that the parser skipped."),
    ("SNIPPET", "The root of a tree that holds less than a document."),
];

/// The kinds in the order of their raw numbers.
pub struct Ledger {
    pub text: String,
    kinds: Vec<String>,
}

impl Ledger {
    /// Reads the ledger and appends the kinds that it lacks.
    pub fn extended(text: &str, grammar: &Grammar) -> Result<Self> {
        let mut ledger = Self { text: text.to_owned(), kinds: Vec::new() };
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let (number, kind) = line.split_once(' ').unwrap_or_default();
            ensure!(
                number.parse() == Ok(ledger.kinds.len()),
                "syntax.kinds: `{line}` is misplaced"
            );
            ledger.kinds.push(kind.to_owned());
        }
        let mut in_use = HashSet::new();
        for (kind, _) in documented(grammar) {
            if !in_use.insert(kind.clone()) {
                let rule = grammar.rules.iter().rfind(|rule| rule.kind() == kind);
                let name = rule.map_or(&kind, |rule| &rule.name);
                bail!("in `{name}`: the kind `{kind}` is taken; choose another name");
            }
            if !ledger.kinds.contains(&kind) {
                ledger.text += &format!("{} {kind}\n", ledger.kinds.len());
                ledger.kinds.push(kind);
            }
        }
        Ok(ledger)
    }

    pub fn raw(&self, kind: &str) -> usize {
        self.kinds.iter().position(|known| known == kind).expect("the ledger has every kind")
    }
}

/// Every kind in use, with its documentation.
pub fn documented(grammar: &Grammar) -> Vec<(String, String)> {
    let built_in = BUILT_IN.iter().map(|&(kind, doc)| (kind.to_owned(), doc.to_owned()));
    let tokens = grammar.tokens.iter().map(|token| match token.text() {
        Some(text) => (token.kind(), format!("`{text}`")),
        None => (token.kind(), format!("The text of one {} token.", &token.0[1..])),
    });
    let nodes = grammar.rules.iter().filter(|rule| !matches!(rule.body, Body::Choice(_)));
    built_in.chain(tokens).chain(nodes.map(|rule| (rule.kind(), rule.doc.clone()))).collect()
}

pub fn generate(grammar: &Grammar, ledger: &Ledger) -> String {
    let docs = documented(grammar);
    let variants = each(ledger.kinds.iter().enumerate(), |(raw, kind)| {
        let found = docs.iter().find(|(name, _)| name == kind);
        let text = found.map_or("Never in a tree: it keeps apollo-parser's numbering.", |it| &it.1);
        let hidden = if found.is_some() { "" } else { "#[doc(hidden)]\n" };
        format!("{}{hidden}{kind} = {raw},\n", doc(text))
    });
    let fixed = || grammar.tokens.iter().filter(|token| token.text().is_some());
    let keywords = || fixed().filter(|token| token.is_keyword());
    let pattern = |tokens: Vec<&Token>| {
        tokens.iter().map(|token| format!("Self::{}", token.kind())).collect::<Vec<_>>().join("|")
    };
    let is_keyword = pattern(keywords().collect());
    let is_punctuator = pattern(fixed().filter(|token| !token.is_keyword()).collect());
    let texts = each(fixed(), |it| format!("Self::{} => {:?},", it.kind(), it.0));
    let from_text = each(keywords(), |it| format!("{:?} => Self::{},", it.0, it.kind()));
    let all = each(&ledger.kinds, |kind| format!("Self::{kind},"));
    let added = added::kind_methods(grammar, ledger);
    let count = ledger.kinds.len();
    format!(
        r#"/// What a node or token of the syntax tree is.
        ///
        /// The raw numbers never change, and are apollo-parser's for each kind that it has.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[repr(u16)]
        #[non_exhaustive]
        #[allow(non_camel_case_types, clippy::manual_non_exhaustive)]
        pub enum SyntaxKind {{ {variants} }}

        impl SyntaxKind {{
            /// Every kind, at the index of its raw number.
            pub(crate) const ALL: [Self; {count}] = [{all}];

            /// Whether this is a keyword or a directive location.
            pub const fn is_keyword(self) -> bool {{ matches!(self, {is_keyword}) }}

            /// Whether this is a punctuator. A comma is trivia, and not one.
            pub const fn is_punctuator(self) -> bool {{ matches!(self, {is_punctuator}) }}

            /// The text of a keyword or punctuator.
            pub const fn text(self) -> Option<&'static str> {{
                Some(match self {{ {texts} _ => return None }})
            }}

            /// The kind that `text` has where the grammar takes it for a keyword.
            pub(crate) fn from_keyword(text: &str) -> Option<Self> {{
                Some(match text {{ {from_text} _ => return None }})
            }}

            {added}
        }}"#
    )
}
