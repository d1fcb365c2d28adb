//! Finds the scripts of Vue, Svelte and Astro components, and Vue's GraphQL blocks.
//!
//! Markup is read only as far as to pass over comments, attributes and styles.

use memchr::memmem;

use super::embedded::Enclosure;
use super::{Embedded, Host, line_end, next_line, script, starts_with_ignoring_case};

pub(super) fn find(host: Host, text: &str) -> Vec<Embedded> {
    let bytes = text.as_bytes();
    let (mut found, mut at) = (Vec::new(), 0);
    if host == Host::Astro
        && let Some((start, end)) = front_matter(text)
    {
        found = script::find(Host::TypeScript, &text[start..end], start);
        at = end;
    }
    let last_comment_end = memmem::rfind(bytes, b"-->");
    // Where the element starts that a `<!-- prettier-ignore -->` is for.
    let mut ignored = None;
    while let Some(start) = memchr::memchr(b'<', &bytes[at..]).map(|it| at + it) {
        at = start + 1;
        if text[at..].starts_with("!--") && last_comment_end > Some(at + 2) {
            let (comment, rest) = text[at + 3..].split_once("-->").unwrap_or_default();
            at = text.len() - rest.trim_start().len();
            ignored = (comment.trim() == "prettier-ignore").then_some(at);
            continue;
        }
        let Some(tag) = Tag::read(text, at) else { continue };
        at = tag.end;
        let is_script = tag.name.eq_ignore_ascii_case("script");
        let is_block = host == Host::Vue && matches!(tag.lang, "graphql" | "gql");
        if !tag.has_content || !(is_script || is_block || tag.name == "style") {
            continue;
        }
        let end = closing_tag(bytes, at, tag.name);
        let content = &text[at..end.unwrap_or(text.len())];
        let first = found.len();
        if is_block {
            let block = Embedded::verbatim(content, at, Enclosure::Block);
            found.push(Embedded { is_terminated: end.is_some(), ..block });
        } else if is_script && let Some(language) = tag.language(host) {
            let in_element = |it| Embedded { enclosure: Enclosure::TemplateInElement, ..it };
            found.extend(script::find(language, content, at).into_iter().map(in_element));
        }
        if ignored == Some(start) {
            found[first..].iter_mut().for_each(|it| it.is_formattable = false);
        }
        at += content.len();
    }
    found
}

/// The start and the end of the code between Astro's two `---`.
fn front_matter(text: &str) -> Option<(usize, usize)> {
    let code = text.trim_start_matches('\u{feff}').trim_start().strip_prefix("---")?;
    let (bytes, start) = (text.as_bytes(), text.len() - code.len());
    let mut end = next_line(bytes, start);
    while end < text.len() && text[end..line_end(bytes, end)].trim_end() != "---" {
        end = next_line(bytes, end);
    }
    Some((start, end))
}

/// The offset of the first `</name` from `from`.
fn closing_tag(bytes: &[u8], from: usize, name: &str) -> Option<usize> {
    memmem::find_iter(&bytes[from..], b"</").map(|it| from + it).find(|&at| {
        starts_with_ignoring_case(&bytes[at + 2..], name.as_bytes())
            && !bytes.get(at + 2 + name.len()).is_some_and(|&it| is_name_byte(it))
    })
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"-_:.@#".contains(&byte)
}

/// An opening tag.
#[derive(Default)]
struct Tag<'a> {
    name: &'a str,
    lang: &'a str,
    media_type: &'a str,
    /// Whether it ends with a `>` that is not part of `/>`.
    has_content: bool,
    end: usize,
}

impl<'a> Tag<'a> {
    /// The tag whose name starts at `start`. One that is half typed ends at the next tag.
    fn read(text: &'a str, start: usize) -> Option<Self> {
        let bytes = text.as_bytes();
        bytes.get(start).filter(|it| it.is_ascii_alphabetic())?;
        let name_at = |at: usize| {
            &text[at..at + bytes[at..].iter().take_while(|&&it| is_name_byte(it)).count()]
        };
        let mut tag = Self { name: name_at(start), ..Self::default() };
        let (mut at, mut attribute) = (start + tag.name.len(), "");
        loop {
            match bytes.get(at) {
                None | Some(b'<') => return Some(Self { end: at, ..tag }),
                Some(b'>') => {
                    return Some(Self { end: at + 1, has_content: bytes[at - 1] != b'/', ..tag });
                }
                Some(b'=') => {
                    let start = text.len() - text[at + 1..].trim_start().len();
                    at = value_end(bytes, start);
                    let value = text[start..at].trim_matches(['"', '\'']);
                    match attribute {
                        "lang" => tag.lang = value,
                        "type" => tag.media_type = value,
                        _ => {}
                    }
                }
                Some(&byte) if is_name_byte(byte) => {
                    attribute = name_at(at);
                    at += attribute.len();
                }
                Some(_) => at += 1,
            }
        }
    }

    /// The language of a `<script>`, unless it holds data or a language that is not known.
    fn language(&self, host: Host) -> Option<Host> {
        let is_code = matches!(self.media_type, "" | "module" | "text/babel" | "text/partytown")
            || self.media_type.ends_with("script");
        match self.lang {
            _ if !is_code => None,
            "" if host == Host::Astro || self.media_type.ends_with("typescript") => {
                Some(Host::TypeScript)
            }
            "" | "js" | "jsx" | "javascript" => Some(Host::JavaScript),
            "ts" | "typescript" => Some(Host::TypeScript),
            "tsx" => Some(Host::Tsx),
            _ => None,
        }
    }
}

/// The end of the attribute value at `start`. One that is left open ends before a line that starts
/// with `<script`.
fn value_end(bytes: &[u8], start: usize) -> usize {
    let mut braces = 0_usize;
    for (at, &byte) in bytes.iter().enumerate().skip(start) {
        match (bytes[start], byte) {
            (_, b'\n') if bytes[at + 1..].starts_with(b"<script") => return at,
            (quote @ (b'"' | b'\''), _) if byte == quote && at > start => return at + 1,
            (b'{', b'{') => braces += 1,
            (b'{', b'}') if braces == 1 => return at + 1,
            (b'{', b'}') => braces -= 1,
            (b'"' | b'\'' | b'{', _) => {}
            _ if byte == b'>' || byte.is_ascii_whitespace() => return at,
            _ => {}
        }
    }
    bytes.len()
}
