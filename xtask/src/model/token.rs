//! The names that a token of the grammar has in generated code.

use heck::{ToSnakeCase, ToUpperCamelCase};

/// Text, syntax kind and the name of its field in a `*Syntax` struct, for each punctuator that a
/// rule may use. One becomes a token of the lexer only when a rule does.
pub const PUNCTUATORS: &[(&str, &str, &str)] = &[
    ("!", "BANG", "bang"),
    ("$", "DOLLAR", "dollar"),
    ("&", "AMP", "ampersand"),
    ("(", "L_PAREN", "open_paren"),
    (")", "R_PAREN", "close_paren"),
    (".", "DOT", "dot"),
    ("...", "SPREAD", "ellipsis"),
    (":", "COLON", "colon"),
    ("=", "EQ", "equals"),
    ("@", "AT", "at_sign"),
    ("[", "L_BRACK", "open_bracket"),
    ("]", "R_BRACK", "close_bracket"),
    ("{", "L_CURLY", "open_brace"),
    ("|", "PIPE", "pipe"),
    ("}", "R_CURLY", "close_brace"),
    ("%", "PERCENT", "percent"),
    ("*", "STAR", "star"),
    ("+", "PLUS", "plus"),
    ("/", "SLASH", "slash"),
    (";", "SEMICOLON", "semicolon"),
    ("<", "L_ANGLE", "open_angle"),
    (">", "R_ANGLE", "close_angle"),
    ("?", "QUESTION", "question_mark"),
    ("^", "CARET", "caret"),
    ("~", "TILDE", "tilde"),
];

/// A token as the grammar spells it: `type`, `{` or `#ident`.
#[derive(Clone, Debug, PartialEq)]
pub struct Token(pub String);

impl Token {
    fn punctuator(&self) -> Option<&(&'static str, &'static str, &'static str)> {
        PUNCTUATORS.iter().find(|(text, ..)| *text == self.0)
    }

    pub fn is_keyword(&self) -> bool {
        self.0.starts_with(|first: char| first.is_ascii_alphabetic())
    }

    /// Whether the lexer can give it, and generated code can name it.
    pub fn is_supported(&self) -> bool {
        let word = self.0.strip_prefix('#').unwrap_or(&self.0);
        self.punctuator().is_some()
            || (word.starts_with(|first: char| first.is_ascii_alphabetic())
                && word.chars().all(|char| char.is_ascii_alphanumeric() || char == '_'))
    }

    /// Its variant in the enum for a choice of tokens.
    pub fn variant(&self) -> String {
        self.punctuator().map_or(self.0.as_str(), |(.., slot)| slot).to_upper_camel_case()
    }

    /// The text, if it is always the same.
    pub fn text(&self) -> Option<&str> {
        (!self.0.starts_with('#')).then_some(&self.0)
    }

    pub fn kind(&self) -> String {
        match (self.punctuator(), self.0.strip_prefix('#')) {
            (Some((_, kind, _)), _) => (*kind).to_owned(),
            (_, Some(class)) => class.to_uppercase(),
            _ => format!("{}_KW", self.0),
        }
    }

    /// The CST accessor, named as apollo-parser names it.
    pub fn accessor(&self) -> String {
        match self.0.as_str() {
            "!" => "excl_token".to_owned(),
            "..." => "dotdotdot_token".to_owned(),
            _ => format!("{}_token", self.kind().trim_end_matches("_KW").to_snake_case()),
        }
    }

    /// The field of a `*Syntax` struct.
    pub fn slot(&self) -> String {
        match self.punctuator() {
            Some((.., slot)) => (*slot).to_owned(),
            None => format!("{}_keyword", self.0),
        }
    }
}
