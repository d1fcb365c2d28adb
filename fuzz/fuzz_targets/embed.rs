//! In any host text, offsets map both ways, and formatting changes only documents and is stable.
#![no_main]

use std::ops::Range;

use graphql_cst::embed::{self, Embedded, Host};
use graphql_cst::format::{FormatOptions, format_embedded};
use graphql_cst::{ByteSpan, CstParser, ParserConfig};

fn check_offsets(embedded: &Embedded, host_text: &str) {
    let text = embedded.text();
    let is_inside_hole = |at: u32| embedded.holes().iter().any(|it| it.start < at && at < it.end);
    for at in (0..=text.len() as u32).filter(|&at| text.is_char_boundary(at as usize)) {
        let in_host = embedded.span_in_host(ByteSpan::empty(at)).start;
        assert!(host_text.is_char_boundary(in_host as usize));
        assert!(is_inside_hole(at) || embedded.offset_in_text(in_host) == Some(at));
    }
    for &hole in embedded.holes() {
        let code = &host_text[embedded.span_in_host(hole).range()];
        assert!(&text[hole.range()] == "${}" && code.starts_with("${") && code.ends_with('}'));
    }
    for diagnostic in CstParser::new().check_embedded(embedded) {
        assert!(host_text.get(diagnostic.span().range()).is_some());
    }
}

fn check(host: Host, text: &str) {
    let found = embed::find(host, text);
    assert!(found.is_sorted_by_key(|it| it.span().start));
    found.iter().for_each(|embedded| check_offsets(embedded, text));

    let format =
        |text: &str| format_embedded(host, text, ParserConfig::default(), FormatOptions::default());
    let (edits, mut output) = (format(text), text.to_owned());
    assert!(edits.windows(2).all(|it| it[0].range().end() <= it[1].range().start()));
    for edit in edits.iter().rev() {
        let ByteSpan { start, end } = edit.range().into();
        assert!(found.iter().any(|it| it.span().start <= start && end <= it.span().end));
        output.replace_range(Range::<usize>::from(edit.range()), edit.text());
    }
    // In broken host code, where a document ends may be a guess that a new line changes.
    let ends = |found: &[Embedded]| found.iter().map(Embedded::is_terminated).collect::<Vec<_>>();
    // With mixed line endings, the first may be one that formatting removes.
    if !edits.is_empty()
        && !text.contains('\r')
        && ends(&embed::find(host, &output)) == ends(&found)
    {
        assert_eq!(format(&output), [], "in {output:?}");
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for host in [Host::JavaScript, Host::TypeScript, Host::Vue, Host::Astro, Host::Markdown] {
        check(host, text);
    }
});
