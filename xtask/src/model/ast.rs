//! The AST that the grammar implies: inline rules are flattened into the nodes that hold them.

use anyhow::{Context, Result};
use heck::{ToSnakeCase, ToUpperCamelCase};

use super::grammar::{Body, Child, Count, Grammar, Part, Rule};
use super::token::Token;

#[derive(Debug)]
pub struct Ast<'g> {
    pub grammar: &'g Grammar,
    pub structs: Vec<Struct<'g>>,
    pub enums: Vec<Enum<'g>>,
}

#[derive(Debug)]
pub struct Enum<'g> {
    pub name: &'g str,
    pub rule: &'g Rule,
    /// The name of each variant, and the rule of what it holds.
    pub variants: Vec<(String, &'g Rule)>,
}

#[derive(Debug)]
pub struct Struct<'g> {
    pub name: &'g str,
    pub rule: &'g Rule,
    pub fields: Vec<Field>,
    /// The fields of its `*Syntax` struct.
    pub slots: Vec<Slot>,
    /// What its text consists of, in order.
    pub steps: Vec<Step>,
}

#[derive(Debug)]
pub struct Field {
    pub name: String,
    pub doc: String,
    pub ty: Type,
    pub count: Count,
    /// Whether the grammar demands it, or for a list at least one item.
    pub required: bool,
    pub source: Source,
    /// Names that a builder refuses here.
    pub reserved: Vec<String>,
    /// Whether it comes from a part that `baseline.txt` lacks.
    pub is_added: bool,
}

#[derive(Debug, PartialEq)]
pub enum Type {
    Node(String),
    Boxed(String),
    Word(String),
    /// `bool`, `i32` or `f64`.
    Primitive(String),
    Str,
    Nullability,
    Trivia,
    /// The text of a document, which is private to the crate.
    Source,
    Span,
}

/// Where lowering finds a field.
#[derive(Debug)]
pub enum Source {
    /// Below the inline nodes of these kinds; each item may be in an inline node of its own.
    Child {
        path: Vec<String>,
        item: Option<String>,
    },
    /// In the presence of the token at the end of this path of kinds.
    Flag(String),
    /// In which of these tokens the node holds.
    Choice(Vec<Token>),
    /// In the extent of the inline node of this kind.
    Span(String),
    Manual,
}

#[derive(Debug)]
pub struct Slot {
    pub name: String,
    pub doc: String,
    /// The kinds of the inline nodes that lead to the token, and then its own.
    pub path: Vec<String>,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// The only token of the node.
    Whole,
    Required,
    Optional,
    /// The separator that may stand before the first item of a list.
    Leading,
    /// The separators between the items.
    Between,
}

/// Numbers index the struct's `fields` and `slots`.
#[derive(Debug)]
pub enum Step {
    Token {
        text: String,
        slot: usize,
    },
    Field(usize),
    Word {
        field: usize,
        slot: usize,
    },
    /// The slot after `leading` holds the other separators.
    Separated {
        field: usize,
        text: String,
        leading: usize,
    },
    /// Steps taken only if the field is present.
    When(usize, Vec<Step>),
}

impl<'g> Ast<'g> {
    pub fn new(grammar: &'g Grammar) -> Result<Self> {
        let mut ast = Self { grammar, structs: Vec::new(), enums: Vec::new() };
        for rule in grammar.rules.iter().filter(|rule| has_ast_type(grammar, rule)) {
            let name = rule.ast_name();
            let Body::Choice(children) = &rule.body else {
                let node = Struct::new(grammar, rule)?;
                super::check::names(&node).with_context(|| format!("in `{}`", rule.name))?;
                ast.structs.push(node);
                continue;
            };
            let variants = children.iter().map(|child| {
                let label = child.label.as_ref().unwrap_or(&child.rule);
                (label.to_upper_camel_case(), grammar.rule(&child.rule))
            });
            let variants = variants.filter(|(_, rule)| !rule.has("cst-only")).collect();
            ast.enums.push(Enum { name, rule, variants });
        }
        Ok(ast)
    }

    /// The rule of every struct and enum.
    pub fn rules(&self) -> impl Iterator<Item = &'g Rule> {
        self.structs.iter().map(|it| it.rule).chain(self.enums.iter().map(|it| it.rule))
    }

    pub fn find_struct(&self, name: &str) -> Option<&Struct<'g>> {
        self.structs.iter().find(|it| it.name == name)
    }
}

/// An inline rule is a type of its own only for the sake of a choice that lists it.
fn has_ast_type(grammar: &Grammar, rule: &Rule) -> bool {
    let listed = grammar.rules.iter().any(|other| match &other.body {
        Body::Choice(children) => children.iter().any(|child| child.rule == rule.name),
        _ => false,
    });
    !rule.has("cst-only") && !rule.has("word") && (listed || !rule.has("inline"))
}

/// What the rules above a part pass down to it.
#[derive(Clone, Default)]
struct Scope {
    path: Vec<String>,
    label: Option<String>,
    optional: bool,
    reserved: Vec<String>,
}

impl<'g> Struct<'g> {
    fn new(grammar: &'g Grammar, rule: &'g Rule) -> Result<Self> {
        let name = rule.ast_name();
        let mut node = Self { name, rule, fields: vec![], slots: vec![], steps: vec![] };
        match &rule.body {
            Body::Sequence(parts) => {
                node.steps = node.flatten(grammar, rule, parts, &Scope::default());
            }
            Body::Leaf(tokens) if rule.token_choice().is_some() => {
                node.fields.push(Field {
                    doc: "Which token it is.".to_owned(),
                    required: true,
                    source: Source::Choice(tokens.clone()),
                    ..Field::plain("value", Type::Word(format!("{name}Kind")), Count::One)
                });
                let slot = node.slot("token", "The token.", vec![], Shape::Whole);
                node.steps = vec![Step::Word { field: 0, slot }];
            }
            Body::Leaf(tokens) => {
                let slot = node.slot("token", "The token.", vec![], Shape::Whole);
                node.steps = vec![Step::Token { text: tokens[0].0.clone(), slot }];
            }
            Body::Choice(_) => unreachable!("a choice is an enum"),
        }
        if node.is_manual() {
            let fields = rule.notes("field").map(|note| manual_field(grammar, note));
            node.fields = fields.collect::<Option<_>>().with_context(|| {
                format!("in `{}`: write `//@ field name: Type  Doc.`", rule.name)
            })?;
            // A name that is kept as a plain string leaves its token to this node.
            if node.slots.is_empty() && node.fields.iter().all(|field| field.ty == Type::Str) {
                node.slot("token", "The token.", vec![], Shape::Whole);
            }
        }
        Ok(node)
    }

    pub fn is_manual(&self) -> bool {
        self.rule.has("field")
    }

    /// `syntax: value`, unless all its tokens belong to its children.
    pub fn syntax_field(&self, value: &str) -> String {
        if self.slots.is_empty() { String::new() } else { format!("syntax: {value}") }
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    fn slot(&mut self, name: &str, doc: &str, path: Vec<String>, shape: Shape) -> usize {
        self.slots.push(Slot { name: name.to_owned(), doc: doc.to_owned(), path, shape });
        self.slots.len() - 1
    }

    fn token(&mut self, token: &Token, scope: &Scope) -> Step {
        let shape = if scope.optional { Shape::Optional } else { Shape::Required };
        let path = [scope.path.as_slice(), &[token.kind()]].concat();
        let slot = self.slot(&token.slot(), &format!("`{}`", token.0), path, shape);
        Step::Token { text: token.0.clone(), slot }
    }

    fn flatten(
        &mut self,
        grammar: &Grammar,
        rule: &Rule,
        parts: &[Part],
        scope: &Scope,
    ) -> Vec<Step> {
        let optional = Scope { optional: true, ..scope.clone() };
        let mut steps = Vec::new();
        for part in parts {
            let field = self.fields.len();
            match part {
                Part::Token(token) => steps.push(self.token(token, scope)),
                Part::Flag(label, token) => {
                    self.fields.push(Field {
                        doc: format!("Whether `{}` is present.", token.0),
                        source: Source::Flag(
                            [scope.path.as_slice(), &[token.kind()]].concat().join(", "),
                        ),
                        ..Field::plain(label, Type::Primitive("bool".to_owned()), Count::One)
                    });
                    steps.push(Step::When(field, vec![self.token(token, &optional)]));
                }
                Part::Optional(parts) => {
                    steps.push(Step::When(field, self.flatten(grammar, rule, parts, &optional)));
                }
                Part::Separated(child, token) => {
                    self.child_field(grammar, child, Count::Many, scope);
                    let (name, text) = (token.slot(), token.0.clone());
                    let path = [scope.path.as_slice(), &[token.kind()]].concat();
                    let doc = format!("The `{text}` before the first item.");
                    let first = format!("first_{name}");
                    let leading = self.slot(&first, &doc, path.clone(), Shape::Leading);
                    let doc = format!("Each `{text}` between two items.");
                    self.slot(&format!("{name}s"), &doc, path, Shape::Between);
                    steps.push(Step::Separated { field, text, leading });
                }
                Part::Child(child, count) => {
                    steps.extend(self.child(grammar, child, *count, scope))
                }
            }
            let added = rule.added_symbols();
            if part.symbols().iter().all(|symbol| added.contains(symbol)) {
                self.fields[field..].iter_mut().for_each(|field| field.is_added = true);
            }
        }
        steps
    }

    fn child(
        &mut self,
        grammar: &Grammar,
        child: &Child,
        count: Count,
        scope: &Scope,
    ) -> Vec<Step> {
        let (rule, field) = (grammar.rule(&child.rule), self.fields.len());
        if let (Body::Sequence(parts), true) =
            (&rule.body, rule.has("inline") && count != Count::Many)
        {
            let inner = Scope {
                path: [scope.path.as_slice(), &[rule.kind()]].concat(),
                label: scope.label.clone().or(child.label.clone()),
                optional: scope.optional || count == Count::Optional,
                reserved: rule
                    .notes("reserved")
                    .flat_map(|it| it.split(' '))
                    .map(From::from)
                    .collect(),
            };
            let steps = self.flatten(grammar, rule, parts, &inner);
            if rule.has("spanned") {
                let name = &self.fields[field].name;
                self.fields.push(Field {
                    doc: format!("Where the {name} stands, with the tokens around its name."),
                    source: Source::Span(rule.kind()),
                    ..Field::plain(&format!("{name}_span"), Type::Span, Count::One)
                });
            }
            let guarded = count == Count::Optional && steps.len() > 1;
            return if guarded { vec![Step::When(field, steps)] } else { steps };
        }
        self.child_field(grammar, child, count, scope);
        if !rule.has("word") {
            return vec![Step::Field(field)];
        }
        let shape = if count == Count::One { Shape::Required } else { Shape::Optional };
        let name = format!("{}_keyword", self.fields[field].name);
        let doc = rule.production.replace('\'', "`").replace(" |", ",");
        vec![Step::Word { field, slot: self.slot(&name, &doc, vec![rule.kind()], shape) }]
    }

    fn child_field(&mut self, grammar: &Grammar, child: &Child, count: Count, scope: &Scope) {
        let mut rule = grammar.rule(&child.rule);
        let plural = if count == Count::Many { "s" } else { "" };
        let name = (scope.label.clone().or(child.label.clone()))
            .unwrap_or_else(|| rule.name.to_snake_case() + plural);
        let mut item = None;
        if let (Body::Sequence(parts), true) = (&rule.body, rule.has("inline"))
            && let [Part::Child(inner, Count::One)] = &parts[..]
        {
            item = Some(rule.kind());
            rule = grammar.rule(&inner.rule);
        }
        let words = name.replace('_', " ");
        let (ty, count, doc) = match count {
            _ if rule.has("word") => (Type::Word(rule.name.clone()), Count::One, ""),
            Count::Many => (Type::Node(rule.ast_name().to_owned()), count, ", in source order"),
            Count::One if !scope.optional => (Type::Node(rule.ast_name().to_owned()), count, ""),
            _ => (Type::Node(rule.ast_name().to_owned()), Count::Optional, ", if there is one"),
        };
        // Selection sets and the brackets of a value may be empty; other lists may not.
        let may_be_empty = ["Selection", "Value", "ObjectField"].contains(&rule.name.as_str());
        self.fields.push(Field {
            doc: format!("The {words}{doc}."),
            required: match count {
                Count::One => true,
                Count::Optional => false,
                Count::Many => !scope.optional && !may_be_empty,
            },
            source: Source::Child { path: scope.path.clone(), item },
            reserved: scope.reserved.clone(),
            ..Field::plain(&name, ty, count)
        });
    }
}

impl Field {
    fn plain(name: &str, ty: Type, count: Count) -> Self {
        let (name, doc, source) = (name.to_owned(), String::new(), Source::Manual);
        Self {
            name,
            doc,
            ty,
            count,
            required: false,
            source,
            reserved: Vec::new(),
            is_added: false,
        }
    }

    /// Whether it is part of what the node means, and not of how it was written.
    pub fn is_semantic(&self) -> bool {
        !matches!(self.ty, Type::Trivia | Type::Source | Type::Span)
    }

    pub fn rust_type(&self) -> String {
        let item = self.ty.rust_type();
        match self.count {
            Count::One => item,
            Count::Optional => format!("Option<{item}>"),
            Count::Many => format!("Vec<{item}>"),
        }
    }
}

impl Type {
    pub fn rust_type(&self) -> String {
        match self {
            Self::Node(name) => format!("{name}<'src>"),
            Self::Boxed(name) => format!("Box<{name}<'src>>"),
            Self::Word(name) | Self::Primitive(name) => name.clone(),
            Self::Str => "Cow<'src, str>".to_owned(),
            Self::Nullability => "Nullability<'src>".to_owned(),
            Self::Span => "ByteSpan".to_owned(),
            Self::Source => "Option<Box<str>>".to_owned(),
            Self::Trivia => "Vec<AstTokenTrivia<'src>>".to_owned(),
        }
    }
}

/// Reads `name: Type  Doc.`
fn manual_field(grammar: &Grammar, note: &str) -> Option<Field> {
    let (name, rest) = note.split_once(": ")?;
    let (ty, doc) = rest.split_once("  ")?;
    let (ty, count) = ty.strip_suffix('*').map_or((ty, Count::One), |ty| (ty, Count::Many));
    let node = |rule: &str| grammar.rule(rule).ast_name().to_owned();
    let ty = match ty.trim_end_matches('>').split_once('<').unwrap_or((ty, "")) {
        ("Box", inner) => Type::Boxed(node(inner)),
        ("word", inner) => Type::Word(inner.to_owned()),
        ("bool" | "i32" | "f64", _) => Type::Primitive(ty.to_owned()),
        ("str", _) => Type::Str,
        ("nullability", _) => Type::Nullability,
        ("trivia", _) => Type::Trivia,
        ("source", _) => Type::Source,
        ("span", _) => Type::Span,
        _ => Type::Node(node(ty)),
    };
    Some(Field { doc: doc.to_owned(), ..Field::plain(name, ty, count) })
}
