//! Splits JavaScript, TypeScript or JSON into a tree of tokens.
//!
//! What is between brackets is one token, so a reader passes over a function's body in one step.

use super::SyntaxError;
use super::value::{MAX_DEPTH, between};
use crate::ByteSpan;

#[derive(Debug)]
pub struct ScriptToken<'a> {
    pub span: ByteSpan,
    /// As written. For a group, only the opening bracket.
    pub text: &'a str,
    pub starts_line: bool,
    pub kind: ScriptTokenKind<'a>,
}

#[derive(Debug)]
pub enum ScriptTokenKind<'a> {
    /// A name, a keyword or a number.
    Word,
    Punctuation,
    String(String),
    /// Strings, and a group for each `${…}`.
    Template(Vec<ScriptToken<'a>>),
    Regex,
    Group(Vec<ScriptToken<'a>>),
}

/// Longest first. `>>` is left out, because it also closes two lists of type arguments.
const OPERATORS: [&str; 11] = ["===", "!==", "...", "==", "!=", "=>", "&&", "||", "??", "?.", "+="];

pub fn tokenize(text: &str) -> Result<Vec<ScriptToken<'_>>, SyntaxError> {
    let mut lexer = ScriptLexer { text, at: 0 };
    if text.starts_with("#!") {
        lexer.skip_while(|it| it != '\n');
    }
    lexer.group(None, 0)
}

struct ScriptLexer<'a> {
    text: &'a str,
    at: usize,
}

fn is_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

impl<'a> ScriptLexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn bump(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|it| self.at += it.len_utf8())
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text);
        if is_next {
            self.at += text.len();
        }
        is_next
    }

    fn skip_while(&mut self, test: impl Fn(char) -> bool) {
        self.at = self.text.len() - self.rest().trim_start_matches(test).len();
    }

    fn unclosed(start: usize, what: &str) -> SyntaxError {
        SyntaxError::new(between(start, start + 1), format!("this {what} is not closed"))
    }

    fn token(&self, start: usize, starts_line: bool, kind: ScriptTokenKind<'a>) -> ScriptToken<'a> {
        let end = if matches!(kind, ScriptTokenKind::Group(_)) { start + 1 } else { self.at };
        let span = between(start, self.at);
        ScriptToken { span, text: &self.text[start..end], starts_line, kind }
    }

    fn skip_trivia(&mut self) -> Result<(), SyntaxError> {
        loop {
            self.skip_while(|it| it.is_whitespace() || it == '\u{FEFF}');
            let start = self.at;
            if self.eat("//") {
                self.skip_while(|it| !matches!(it, '\n' | '\r'));
            } else if self.eat("/*") {
                self.at += 2 + self.rest().find("*/").ok_or(Self::unclosed(start, "comment"))?;
            } else {
                return Ok(());
            }
        }
    }

    /// The tokens up to the bracket that closes the one at `open`, or to the end of the text.
    fn group(
        &mut self,
        open: Option<usize>,
        depth: usize,
    ) -> Result<Vec<ScriptToken<'a>>, SyntaxError> {
        if depth > MAX_DEPTH {
            return Err(SyntaxError::too_deep(between(self.at - 1, self.at)));
        }
        let opener = open.map_or("", |open| &self.text[open..=open]);
        let unclosed = |open| Self::unclosed(open, &format!("`{opener}`"));
        let mut tokens: Vec<ScriptToken<'a>> = Vec::new();
        loop {
            let previous_end = self.at;
            self.skip_trivia()?;
            let start = self.at;
            let kind = match self.bump() {
                None => return open.map_or(Ok(tokens), |open| Err(unclosed(open))),
                Some(close @ (')' | ']' | '}')) => {
                    if matches!((opener, close), ("(", ')') | ("[", ']') | ("{", '}')) {
                        return Ok(tokens);
                    }
                    let span = between(start, self.at);
                    let stray = || SyntaxError::new(span, format!("this `{close}` closes nothing"));
                    return Err(open.map_or_else(stray, unclosed));
                }
                Some('(' | '[' | '{') => {
                    ScriptTokenKind::Group(self.group(Some(start), depth + 1)?)
                }
                Some(quote @ ('"' | '\'')) => ScriptTokenKind::String(self.string(start, quote)?),
                Some('`') => ScriptTokenKind::Template(self.template(start, depth)?),
                Some('/') if expects_operand(tokens.last()) && self.regex() => {
                    ScriptTokenKind::Regex
                }
                Some(first) if is_word(first) => {
                    self.skip_while(|it| is_word(it) || (it == '.' && first.is_ascii_digit()));
                    ScriptTokenKind::Word
                }
                Some(_) => {
                    let rest = &self.text[start..];
                    if let Some(operator) = OPERATORS.iter().find(|it| rest.starts_with(**it)) {
                        self.at = start + operator.len();
                    }
                    ScriptTokenKind::Punctuation
                }
            };
            tokens.push(self.token(start, self.text[previous_end..start].contains('\n'), kind));
        }
    }

    fn string(&mut self, start: usize, quote: char) -> Result<String, SyntaxError> {
        let mut cooked = String::new();
        loop {
            match self.bump() {
                None | Some('\n') => return Err(Self::unclosed(start, "string")),
                Some('\\') => cooked.extend(self.escape()),
                Some(character) if character == quote => return Ok(cooked),
                Some(character) => cooked.push(character),
            }
        }
    }

    fn template(&mut self, open: usize, depth: usize) -> Result<Vec<ScriptToken<'a>>, SyntaxError> {
        let (mut parts, mut cooked, mut start) = (Vec::new(), String::new(), open);
        loop {
            match self.bump().ok_or_else(|| Self::unclosed(open, "template"))? {
                '\\' => cooked.extend(self.escape()),
                '`' => {
                    parts.push(self.token(start, false, ScriptTokenKind::String(cooked)));
                    return Ok(parts);
                }
                '$' if self.eat("{") => {
                    parts.push(self.token(
                        start,
                        false,
                        ScriptTokenKind::String(std::mem::take(&mut cooked)),
                    ));
                    let brace = self.at - 1;
                    let hole = self.group(Some(brace), depth + 1)?;
                    parts.push(self.token(brace, false, ScriptTokenKind::Group(hole)));
                    start = self.at;
                }
                character => cooked.push(character),
            }
        }
    }

    /// The character that the text after a backslash stands for.
    fn escape(&mut self) -> Option<char> {
        let code = match self.bump()? {
            'n' => return Some('\n'),
            'r' => return Some('\r'),
            't' => return Some('\t'),
            '\r' | '\n' => {
                self.at += usize::from(self.text[self.at - 1..].starts_with("\r\n"));
                return None;
            }
            'x' => self.hex(2)?,
            'u' if self.eat("{") => self.hex(6).filter(|_| self.eat("}"))?,
            'u' => match self.hex(4)? {
                high @ 0xD800..0xDC00 if self.eat("\\u") => {
                    0x10000 + ((high & 0x3FF) << 10) + (self.hex(4)? & 0x3FF)
                }
                code => code,
            },
            other => return Some(other),
        };
        char::from_u32(code)
    }

    fn hex(&mut self, most: usize) -> Option<u32> {
        let start = self.at;
        self.at += self.rest().bytes().take(most).take_while(u8::is_ascii_hexdigit).count();
        u32::from_str_radix(&self.text[start..self.at], 16).ok()
    }

    /// Passes over a regular expression, if one closes on this line.
    fn regex(&mut self) -> bool {
        // The bound keeps a long line of slashes that close nothing from taking quadratic time.
        let mut bytes = self.rest().bytes().enumerate().take(1024);
        let mut in_class = false;
        while let Some((index, byte)) = bytes.next() {
            match byte {
                b'\n' => break,
                b'\\' => _ = bytes.next(),
                b'[' | b']' => in_class = byte == b'[',
                b'/' if !in_class => {
                    self.at += index + 1;
                    self.skip_while(is_word);
                    return true;
                }
                _ => {}
            }
        }
        false
    }
}

/// Whether a `/` after `previous` starts a regular expression, and does not divide.
fn expects_operand(previous: Option<&ScriptToken<'_>>) -> bool {
    previous.is_none_or(|it| {
        matches!(it.kind, ScriptTokenKind::Punctuation)
            || matches!(it.text, "return" | "typeof" | "case")
    })
}
