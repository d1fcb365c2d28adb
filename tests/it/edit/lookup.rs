//! Finding nodes, comparing parses, and making names, types and values.

use std::collections::HashSet;

use graphql_cst::ast::{self, AstNode, Name, TypeAnnotation, Value};
use graphql_cst::cst::{self, CstNode};
use graphql_cst::{CstParser, ParserConfig, SyntaxNode, TextEdit, TextSize, parse};

#[test]
fn every_offset_is_safe_to_ask_about() {
    for text in ["", "{ a(b: \"é\" ", "query ($", crate::HARBOUR] {
        let parse = parse(text);
        for offset in (0..text.len() as u32 + 3).chain([u32::MAX]).map(TextSize::new) {
            let is_inside = !text.is_empty() && usize::from(offset) <= text.len();
            let token = parse.token_at(offset);
            assert_eq!(
                token.is_some_and(|it| it.text_range().contains_inclusive(offset)),
                is_inside
            );
            assert_eq!(parse.node_at::<SyntaxNode>(offset).is_some(), is_inside);
        }
    }
}

#[test]
fn an_ast_node_finds_its_cst_node() {
    let parse = parse(crate::HARBOUR);
    let found = parse
        .document()
        .definitions
        .iter()
        .map(|it| parse.node_of(it).unwrap())
        .collect::<Vec<cst::Definition>>();
    assert_eq!(found, parse.tree().definitions().collect::<Vec<_>>());

    let parse = graphql_cst::parse("{ a }");
    let field: cst::Field = parse.node_at(2.into()).unwrap();
    assert_eq!(parse.node_of::<cst::Name>(&field.lower().name).unwrap().span(), field.span());
    assert_eq!(parse.node_of::<cst::SelectionSet>(&field.lower()), None);
    assert_eq!(parse.node_of::<SyntaxNode>(&Name::new("a").unwrap()), None);
    assert_eq!(graphql_cst::parse("").node_of::<SyntaxNode>(&field.lower()), None);
}

#[test]
fn parses_are_equal_if_text_and_settings_are() {
    let reparsed = parse("{ a }").reparse(&TextEdit::insert(0.into(), " ")).unwrap();
    let lossless = CstParser::with_config(ParserConfig::lossless()).parse("{ a }");
    assert_eq!(reparsed, parse(" { a }"));
    assert_ne!(reparsed, parse("{ a } "));
    assert_ne!(lossless, parse("{ a }"));
    let hasher = std::hash::RandomState::new();
    let all = [reparsed, parse(" { a }"), parse("{ a } "), parse("{ a }"), lossless];
    let hashes = all.iter().map(|it| std::hash::BuildHasher::hash_one(&hasher, it));
    assert_eq!(hashes.collect::<HashSet<_>>().len(), 4);
}

#[test]
fn names_types_and_values_come_from_text_and_from_rust_values() {
    let name: Name<'_> = "Port".parse().unwrap();
    assert_eq!(Name::try_from("Port").as_ref(), Ok(&name));
    assert!("2nd".parse::<Name<'_>>().is_err());
    assert_eq!("Port".parse(), Ok(TypeAnnotation::from(name.clone())));
    assert_eq!(
        "[Port!]".parse(),
        Ok(TypeAnnotation::list(TypeAnnotation::from(name.clone()).non_null()))
    );
    assert_eq!(String::from(name), "Port");
    assert_eq!("[Port".parse::<TypeAnnotation<'_>>().unwrap_err().to_string(), "1:6: missing `]`");
    assert!("".parse::<Value<'_>>().is_err() && "1 2".parse::<Value<'_>>().is_err());

    let values = vec![
        Value::from(1),
        Value::from(1_i64 << 40),
        Value::try_from(0.5).unwrap(),
        Value::from(true),
        Value::from("a\"b"),
        Value::from(None::<i32>),
        Value::from(vec![Some(2)]),
    ];
    assert_eq!(
        r#"[1, 1099511627776, 0.5, true, "a\"b", null, [2]]"#.parse(),
        Ok(Value::from(values))
    );
    assert!(Value::try_from(f64::NAN).is_err());
}

#[test]
fn a_node_lowered_alone_prints_as_it_does_in_its_document() {
    let crlf = "# Licence\r\n\r\n# é\r\nenum  A # one\r\n# two\r\nquery {\r\n\tb(x:1) # b\r\n} scalar C # c";
    for text in [crlf, "type T { a: ? } # open\n{ a(", crate::HARBOUR] {
        let (parse, document) = (parse(text), crate::ast::lossless(text));
        assert_eq!(parse.tree().definitions().count(), document.definitions.len());
        for (node, expected) in parse.tree().definitions().zip(&document.definitions) {
            let alone: ast::Definition<'_> = parse.lower_with_syntax(&node).unwrap();
            assert_eq!((&alone, alone.span()), (expected, expected.span()));
            assert_eq!(alone.print_source(), expected.print_source());
        }
    }
}

#[test]
fn nodes_lowered_from_two_files_make_one_document() {
    let (one, two) = (parse("# A\nenum  A # a\n"), parse("{ x } # x\n# B\n{ b(c:1) } # b\n"));
    let [first, second] = [&one, &two].map(|it| it.tree().definitions().last().unwrap());
    let lowered: [Option<ast::Definition<'_>>; 2] =
        [one.lower_with_syntax(&first), two.lower_with_syntax(&second)];
    assert_eq!(
        ast::Document::new(lowered.map(Option::unwrap)).print_source(),
        "# A\nenum  A # a\n\n# B\nquery { b(c:1) } # b"
    );
    assert_eq!(one.lower_with_syntax::<ast::Definition<'_>>(&second), None);
    assert_eq!(one.lower_with_syntax::<ast::Field<'_>>(&first), None);
}
