//! The rules of `syntax.ungram`, with the comments that ungrammar drops.

use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use heck::ToShoutySnakeCase;
use ungrammar::Rule as Raw;

use super::token::Token;

const BASELINE: &str = include_str!("baseline.txt");

#[derive(Debug)]
pub struct Grammar {
    pub rules: Vec<Rule>,
    pub tokens: Vec<Token>,
}

#[derive(Debug)]
pub struct Rule {
    pub name: String,
    pub doc: String,
    /// The right-hand side, as written.
    pub production: String,
    notes: Vec<(String, String)>,
    pub body: Body,
}

/// A node or a token that a rule mentions.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symbol<'g> {
    Node(&'g str),
    Token(&'g Token),
}

impl fmt::Display for Symbol<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Node(name) => f.write_str(name),
            Self::Token(token) => write!(f, "'{}'", token.0),
        }
    }
}

#[derive(Debug)]
pub enum Body {
    /// One of several nodes. Such a rule has no node of its own in the tree.
    Choice(Vec<Child>),
    /// A node around exactly one of these tokens.
    Leaf(Vec<Token>),
    Sequence(Vec<Part>),
}

#[derive(Clone, Debug)]
pub struct Child {
    pub rule: String,
    pub label: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    One,
    Optional,
    Many,
}

#[derive(Clone, Debug)]
pub enum Part {
    Token(Token),
    /// `label:'token'?`
    Flag(String, Token),
    Child(Child, Count),
    /// `'|'? X ('|' X)*`
    Separated(Child, Token),
    /// `(…)?`, or one branch of `(… | …)`
    Optional(Vec<Part>),
}

impl Part {
    pub fn symbols(&self) -> Vec<Symbol<'_>> {
        match self {
            Self::Token(token) | Self::Flag(_, token) => vec![Symbol::Token(token)],
            Self::Child(child, _) => vec![Symbol::Node(&child.rule)],
            Self::Separated(child, token) => vec![Symbol::Token(token), Symbol::Node(&child.rule)],
            Self::Optional(parts) => parts.iter().flat_map(Self::symbols).collect(),
        }
    }
}

impl Grammar {
    pub fn parse(text: &str) -> Result<Self> {
        let raw: ungrammar::Grammar = text.parse()?;
        let mut rules = Vec::new();
        for paragraph in text.split("\n\n") {
            let (comments, code): (Vec<_>, Vec<_>) =
                paragraph.lines().partition(|line| line.starts_with("//"));
            let code = code.join(" ");
            let Some((name, production)) = code.split_once('=') else { continue };
            let name = name.trim();
            let node = raw.iter().find(|&node| raw[node].name == name).context("unknown rule")?;
            let prefixed = |prefix| comments.iter().filter_map(move |it| it.strip_prefix(prefix));
            let doc = prefixed("/// ").collect::<Vec<_>>().join(" ");
            ensure!(!doc.is_empty(), "`{name}` needs a `///` comment");
            let notes = prefixed("//@ ").map(|note| note.split_once(' ').unwrap_or((note, "")));
            rules.push(Rule {
                name: name.to_owned(),
                doc,
                production: production.split_whitespace().collect::<Vec<_>>().join(" "),
                notes: notes.map(|(key, value)| (key.to_owned(), value.to_owned())).collect(),
                body: body(&raw, &raw[node].rule).with_context(|| format!("in `{name}`"))?,
            });
        }
        ensure!(rules.len() == raw.iter().count(), "put an empty line between two rules");
        let tokens = raw.tokens().map(|token| Token(raw[token].name.clone())).collect();
        let grammar = Self { rules, tokens };
        super::check::grammar(&grammar)?;
        Ok(grammar)
    }

    pub fn rule(&self, name: &str) -> &Rule {
        let found = self.rules.iter().find(|rule| rule.name == name);
        found.unwrap_or_else(|| panic!("syntax.ungram has no rule `{name}`"))
    }

    /// The rules with a node of their own that `rule` stands for, through any choices.
    pub fn nodes_of<'a>(&'a self, rule: &'a Rule) -> Vec<&'a Rule> {
        match &rule.body {
            Body::Choice(children) => {
                children.iter().flat_map(|child| self.nodes_of(self.rule(&child.rule))).collect()
            }
            _ => vec![rule],
        }
    }

    /// A pattern for the syntax kinds of [`Self::nodes_of`].
    pub fn kind_pattern(&self, rule: &Rule) -> String {
        self.nodes_of(rule).iter().map(|rule| rule.kind()).collect::<Vec<_>>().join(" | ")
    }
}

impl Rule {
    pub fn kind(&self) -> String {
        self.name.to_shouty_snake_case()
    }

    pub fn symbols(&self) -> Vec<Symbol<'_>> {
        match &self.body {
            Body::Choice(children) => children.iter().map(|it| Symbol::Node(&it.rule)).collect(),
            Body::Leaf(tokens) => tokens.iter().map(Symbol::Token).collect(),
            Body::Sequence(parts) => parts.iter().flat_map(Part::symbols).collect(),
        }
    }

    fn baseline(&self) -> Option<&'static str> {
        BASELINE.lines().find_map(|line| line.strip_prefix(&self.name)?.strip_prefix(' '))
    }

    /// Whether `baseline.txt` lacks the rule.
    pub fn is_added(&self) -> bool {
        self.baseline().is_none()
    }

    /// The symbols of the rule that `baseline.txt` lacks.
    pub fn added_symbols(&self) -> Vec<Symbol<'_>> {
        let known = || self.baseline().unwrap_or_default().split(' ');
        let is_added = |symbol: &Symbol<'_>| known().all(|it| it != symbol.to_string());
        self.symbols().into_iter().filter(is_added).collect()
    }

    /// The tokens, if the rule is a choice of them whose enum is generated.
    pub fn token_choice(&self) -> Option<&[Token]> {
        match &self.body {
            Body::Leaf(tokens) if tokens.len() > 1 && !self.has("field") && !self.has("word") => {
                Some(tokens)
            }
            _ => None,
        }
    }

    /// The text after each `//@ key`.
    pub fn notes(&self, key: &'static str) -> impl Iterator<Item = &str> {
        self.notes.iter().filter(move |note| note.0 == key).map(|note| note.1.as_str())
    }

    pub fn has(&self, key: &'static str) -> bool {
        self.notes(key).next().is_some()
    }

    pub fn ast_name(&self) -> &str {
        self.notes("ast").next().unwrap_or(&self.name)
    }
}

fn body(raw: &ungrammar::Grammar, rule: &Raw) -> Result<Body> {
    let branches = match rule {
        Raw::Alt(branches) => branches,
        Raw::Token(_) => std::slice::from_ref(rule),
        _ => return Ok(Body::Sequence(parts(raw, rule)?)),
    };
    if let Some(tokens) = branches.iter().map(|it| token(raw, it)).collect() {
        return Ok(Body::Leaf(tokens));
    }
    let children = branches.iter().map(|it| child(raw, it)).collect::<Option<_>>();
    children.map(Body::Choice).context("a choice is between tokens or between nodes")
}

fn token(raw: &ungrammar::Grammar, rule: &Raw) -> Option<Token> {
    let Raw::Token(token) = rule else { return None };
    Some(Token(raw[*token].name.clone()))
}

fn child(raw: &ungrammar::Grammar, rule: &Raw) -> Option<Child> {
    match rule {
        Raw::Node(node) => Some(Child { rule: raw[*node].name.clone(), label: None }),
        Raw::Labeled { label, rule } => {
            Some(Child { label: Some(label.clone()), ..child(raw, rule)? })
        }
        _ => None,
    }
}

fn parts(raw: &ungrammar::Grammar, rule: &Raw) -> Result<Vec<Part>> {
    let mut rest = match rule {
        Raw::Seq(rules) => rules.as_slice(),
        _ => std::slice::from_ref(rule),
    };
    let mut found = Vec::new();
    while let [first, others @ ..] = rest {
        if let [Raw::Opt(separator), item, Raw::Rep(tail), others @ ..] = rest
            && let Raw::Seq(tail) = &**tail
            && let (Some(separator), Some(item)) = (token(raw, separator), child(raw, item))
        {
            let repeats = matches!(&tail[..], [again, next]
                if token(raw, again).as_ref() == Some(&separator)
                    && child(raw, next).is_some_and(|next| next.rule == item.rule));
            ensure!(repeats, "write a list with separators as `'|'? X ('|' X)*`");
            found.push(Part::Separated(item, separator));
            rest = others;
            continue;
        }
        match first {
            Raw::Alt(branches) => {
                for branch in branches {
                    found.push(Part::Optional(parts(raw, branch)?));
                }
            }
            _ => found.push(part(raw, first)?),
        }
        rest = others;
    }
    Ok(found)
}

fn part(raw: &ungrammar::Grammar, rule: &Raw) -> Result<Part> {
    let (label, rule) = match rule {
        Raw::Labeled { label, rule } => (Some(label.clone()), &**rule),
        _ => (None, rule),
    };
    let (count, rule) = match rule {
        Raw::Opt(rule) => (Count::Optional, &**rule),
        Raw::Rep(rule) => (Count::Many, &**rule),
        _ => (Count::One, rule),
    };
    Ok(match (child(raw, rule), token(raw, rule), count, label) {
        (Some(child), _, _, label) => Part::Child(Child { label, ..child }, count),
        (_, Some(token), Count::One, None) => Part::Token(token),
        (_, Some(token), Count::Optional, Some(label)) => Part::Flag(label, token),
        (_, None, Count::Optional, None) => Part::Optional(parts(raw, rule)?),
        _ => bail!("unsupported form; an optional token needs a label, and only nodes repeat"),
    })
}
