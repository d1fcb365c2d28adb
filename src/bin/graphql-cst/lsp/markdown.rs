//! Makes a description safe to show. It is Markdown from whoever wrote the schema.
//!
//! Raw HTML becomes text, an image becomes its alternative text, and a link that leads anywhere but
//! to the web or to mail becomes its label. All other bytes stay as they are.

use std::ops::Range;

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

/// Taking one thing out can make another: without its tag, `<div>![](x)` is an image.
const MOST_PASSES: usize = 8;

pub fn sanitize(markdown: &str) -> String {
    let mut text = markdown.to_owned();
    for _ in 0..MOST_PASSES {
        let mut edits = hazards(&text);
        if edits.is_empty() {
            return text;
        }
        edits.sort_by_key(|(range, _)| range.start);
        let (mut mended, mut copied) = (String::with_capacity(text.len()), 0);
        for (range, replacement) in edits {
            if copied <= range.start {
                mended.extend([&text[copied..range.start], replacement]);
                copied = range.end;
            }
        }
        text = mended + &text[copied..];
    }
    code_block("", markdown)
}

/// `code` between fences that nothing in it can close.
pub fn code_block(language: &str, code: &str) -> String {
    let longest_run = code.split(|char| char != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}{language}\n{code}\n{fence}")
}

/// A link or an image whose end has not been reached.
struct Open {
    /// Where its label is, as far as that has been read.
    label: Range<usize>,
    is_safe: bool,
}

/// What must not be shown, and what to put in its place.
fn hazards(text: &str) -> Vec<(Range<usize>, &'static str)> {
    // Editors show tables, whose cells cut through code spans.
    let events = Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter();
    let definitions = events.reference_definitions().iter().map(|(_, it)| it);
    let mut all: Vec<_> =
        definitions.filter(|it| !is_safe(&it.dest)).map(|it| (it.span.clone(), "")).collect();
    let mut open: Vec<Open> = Vec::new();
    for (event, range) in events {
        let label_after = |opening: &str| range.start + opening.len()..range.start + opening.len();
        match event {
            Event::Start(Tag::Link { dest_url, .. }) => {
                open.push(Open { label: label_after("["), is_safe: is_safe(&dest_url) });
                continue;
            }
            Event::Start(Tag::Image { .. }) => {
                open.push(Open { label: label_after("!["), is_safe: false });
                continue;
            }
            Event::End(TagEnd::Link | TagEnd::Image) => {
                if let Some(Open { label, is_safe: false }) = open.pop() {
                    all.extend([(range.start..label.start, ""), (label.end..range.end, "")]);
                }
            }
            Event::Html(_) | Event::InlineHtml(_) => {
                let brackets = text[range.clone()].match_indices('<');
                all.extend(
                    brackets.map(|(at, _)| (range.start + at..range.start + at + 1, "&lt;")),
                );
            }
            _ => {}
        }
        if let Some(outer) = open.last_mut() {
            outer.label.end = outer.label.end.max(range.end);
        }
    }
    all
}

fn is_safe(url: &str) -> bool {
    let head = url.split(['/', '?', '#']).next().unwrap_or_default();
    match head.split_once(':') {
        Some((scheme, _)) => {
            ["http", "https", "mailto"].iter().any(|it| scheme.eq_ignore_ascii_case(it))
        }
        // An editor takes this for a file on another machine.
        None => !url.trim_start().replace('\\', "/").starts_with("//"),
    }
}

#[cfg(test)]
mod tests {
    use super::sanitize;

    #[test]
    fn ordinary_markdown_is_untouched() {
        for text in [
            "Use `<deck>` or *tide_table*; see [the chart](https://example.com/a_b \"Chart\").",
            "<https://example.com> <crew@example.com> [up](#berths) 1 < 2 & 3\r\n\r\n    <b>\n",
            "```html\n<img src=x> ![a](b) [c](command:d)\n```\n\n[chart]\n\n[chart]: HTTP://example.com",
        ] {
            assert_eq!(sanitize(text), text);
        }
    }

    #[test]
    fn html_images_and_commands_become_text() {
        for (text, expected) in [
            ("A List<Ferry>, <b>now</b>", "A List&lt;Ferry>, &lt;b>now&lt;/b>"),
            ("![a *chart*](https://example.com/c.png)!", "a *chart*!"),
            ("[![](c.png) go](https://example.com)", "[ go](https://example.com)"),
            ("[`run`](command:sail) [a](COMMAND&#58;sail) [b](//pier/c)", "`run` a b"),
            ("<command:sail> [a](file:///tides)", "command:sail a"),
            ("[run][r]\n\n[r]: command:sail", "run\n\n"),
            ("<div>\n![a](b)\n</div>", "&lt;div>\na\n&lt;/div>"),
            ("[[a](command:b)](command:c)", "a"),
        ] {
            assert_eq!(sanitize(text), expected);
        }
    }

    #[test]
    fn what_keeps_growing_new_links_is_shown_as_code() {
        let text = format!("{}a{}", "[".repeat(20), "](command:sail)".repeat(20));
        assert_eq!(sanitize(&text), format!("```\n{text}\n```"));
    }
}
