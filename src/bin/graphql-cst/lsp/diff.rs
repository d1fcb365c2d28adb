//! Splits a rewrite into small edits, so that an editor keeps its cursor, folds and marks.
//!
//! Formatting keeps nearly every token, so the two texts are walked side by side, in linear time.
//! How tokens are paired decides only how small the edits are: they always give the new text.

use std::ops::Range;

use graphql_cst::{ByteSpan, TextEdit};

/// How many tokens may be passed over to get back in step, as after a comment that has moved.
const MOST_SKIPPED: usize = 32;
/// How many tokens must then agree. One is too few: `| A | B` and `A | B` share the wrong `|`.
const AGREEING: usize = 3;

/// Edits that do to `text` what `rewrite` does. They are in order, and no two touch.
pub fn refine(text: &str, rewrite: &TextEdit) -> Vec<TextEdit> {
    let (old, new) = (&text[rewrite.range()], rewrite.text());
    let (old_tokens, new_tokens) = (tokens(old), tokens(new));
    let (mut old_rest, mut new_rest) = (&old_tokens[..], &new_tokens[..]);
    let (mut old_done, mut new_done) = (0, 0);
    let mut edits = Vec::new();
    let mut replace = |from: Range<usize>, to: Range<usize>| {
        let start = usize::from(rewrite.range().start()) + from.start;
        edits.extend(trimmed_edit(start, &old[from], &new[to]));
    };
    while let ([old_token, ..], [new_token, ..]) = (old_rest, new_rest) {
        let (old_skip, new_skip) = if old_token.text == new_token.text {
            replace(old_done..old_token.start, new_done..new_token.start);
            (old_done, new_done) = (old_token.end(), new_token.end());
            (1, 1)
        } else {
            realign(old_rest, new_rest).unwrap_or((1, 1))
        };
        (old_rest, new_rest) = (&old_rest[old_skip..], &new_rest[new_skip..]);
    }
    replace(old_done..old.len(), new_done..new.len());
    edits
}

struct DiffToken<'a> {
    start: usize,
    text: &'a str,
}

impl DiffToken<'_> {
    fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// Words, comments, strings of one line, and other characters. The text may be a piece of a template,
/// with its escapes, which is why the lexer is of no use. A `>` is the margin of a quote in Markdown.
fn tokens(text: &str) -> Vec<DiffToken<'_>> {
    let is_word = |it: char| it.is_alphanumeric() || it == '_';
    let (mut all, mut rest) = (Vec::new(), text);
    loop {
        rest = rest.trim_start_matches([' ', '\t', '\n', '\r', ',', '>']);
        let Some(first) = rest.chars().next() else { return all };
        let length = match first {
            '"' if rest.starts_with(r#"""""#) => Some(3),
            '"' => rest[1..].find(['"', '\n', '\r']).map(|it| it + 2),
            '#' => rest.find(['\n', '\r']),
            _ if is_word(first) => rest.find(|it| !is_word(it)),
            _ => Some(first.len_utf8()),
        };
        let token = rest[..length.unwrap_or(rest.len())].trim_ascii_end();
        let token = if token.is_empty() { &rest[..first.len_utf8()] } else { token };
        all.push(DiffToken { start: text.len() - rest.len(), text: token });
        rest = &rest[token.len()..];
    }
}

/// The fewest tokens to pass over on each side, after which they agree.
fn realign(old: &[DiffToken<'_>], new: &[DiffToken<'_>]) -> Option<(usize, usize)> {
    let mut skips = (1..=MOST_SKIPPED).flat_map(|sum| (0..=sum).map(move |it| (it, sum - it)));
    skips.find(|&(old_skip, new_skip)| {
        old.get(old_skip..).zip(new.get(new_skip..)).is_some_and(|(old, new)| {
            let [old, new] = [old, new].map(|it| it.iter().take(AGREEING).map(|it| it.text));
            old.eq(new)
        })
    })
}

/// The edit that turns `old`, which is at `start`, into `new`, without what they share at their ends.
fn trimmed_edit(start: usize, old: &str, new: &str) -> Option<TextEdit> {
    // No position lies between the halves of `\r\n`.
    let can_cut = |text: &str, at: usize| {
        text.is_char_boundary(at) && !(text[..at].ends_with('\r') && text[at..].starts_with('\n'))
    };
    let mut head = old.bytes().zip(new.bytes()).take_while(|(a, b)| a == b).count();
    while !can_cut(old, head) || !can_cut(new, head) {
        head -= 1;
    }
    let (old, new) = (&old[head..], &new[head..]);
    let mut tail = old.bytes().rev().zip(new.bytes().rev()).take_while(|(a, b)| a == b).count();
    while !can_cut(old, old.len() - tail) || !can_cut(new, new.len() - tail) {
        tail -= 1;
    }
    let span = ByteSpan::new((start + head) as u32, (start + head + old.len() - tail) as u32);
    (old != new).then(|| TextEdit::replace(span.into(), &new[..new.len() - tail]))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn edits(old: &str, new: &str) -> Vec<(Range<usize>, String)> {
        let rewrite = TextEdit::replace(ByteSpan::new(0, old.len() as u32).into(), new);
        refine(old, &rewrite).iter().map(|it| (it.range().into(), it.text().to_owned())).collect()
    }

    #[test]
    fn a_token_that_goes_costs_one_edit() {
        assert_eq!(edits("union U = | A | B", "union U = A | B"), [(10..12, String::new())]);
    }

    #[test]
    fn a_line_ending_is_not_cut() {
        assert_eq!(edits("a\r\nb", "a\nb"), [(1..3, "\n".to_owned())]);
    }

    proptest! {
        #[test]
        fn the_edits_give_the_new_text(
            old in "[abéè🍐 ,{#\"\r\n\u{C}]{0,60}",
            new in "[abéè🍐 ,{#\"\r\n\u{C}]{0,60}",
        ) {
            let (mut text, mut limit) = (old.clone(), usize::MAX);
            for (range, replacement) in edits(&old, &new).into_iter().rev() {
                prop_assert!(range.end < limit);
                limit = range.start;
                text.replace_range(range, &replacement);
            }
            prop_assert_eq!(text, new);
        }
    }
}
