//! Escapes, and the map between a document and its host.

use graphql_cst::ByteSpan;
use graphql_cst::embed::Host::{JavaScript, Vue};

use super::only;

#[test]
fn escapes_are_cooked() {
    for (raw, cooked) in [
        (r"\` \\ \${a} $\{b} $", r"` \ ${a} ${b} $"),
        (r"\n\t\x41\u0042\u{43}\é\0", "\n\tABCé\0"),
        (r"\uD83D\uDEA2", "🚢"),
        ("a\\\nb\\\r\nc", "abc"),
        (r"\u12 \xZ \1 \uD83D \u{110000}", r"\u12 \xZ \1 \uD83D \u{110000}"),
    ] {
        let found = only(JavaScript, &format!("gql`{raw}`"));
        assert_eq!((found.text(), found.holes()), (cooked, &[][..]));
    }
}

#[test]
fn spans_map_to_the_host() {
    let source = "/* é */ gql`a\\u00e9b ${ { c: 1 } }d\\\ne`";
    let found = only(JavaScript, source);
    assert_eq!((found.text(), found.holes()), ("aéb ${}de", &[ByteSpan::new(5, 8)][..]));
    let host = |start, end| &source[found.span_in_host(ByteSpan::new(start, end)).range()];
    assert_eq!([host(0, 1), host(1, 3), host(3, 4)], ["a", "\\u00e9", "b"]);
    assert_eq!([host(5, 8), host(6, 7)], ["${ { c: 1 } }"; 2]);
    assert_eq!([host(8, 9), host(9, 10), host(8, 99), host(10, 10)], ["d", "e", "d\\\ne", ""]);
}

#[test]
fn offsets_map_to_the_text() {
    let found = only(JavaScript, "gql`a\\`${bc}d`;");
    let offsets: Vec<_> =
        (3..15).map(|at| found.offset_in_text(at).map_or(-1, i64::from)).collect();
    assert_eq!(offsets, [-1, 0, 1, 1, 2, -1, -1, -1, -1, 5, 6, -1]);
}

#[test]
fn escaped_text_cooks_to_itself() {
    let graphql = r#"{ a(b: "\n `c` ${d} </script>") }"#;
    for (host, source) in [(JavaScript, "gql`§`"), (Vue, "<script>gql`§`</script>")] {
        let escaped = only(host, source).escape(graphql);
        assert_eq!(only(host, &source.replace('§', &escaped)).text(), graphql);
    }
}
