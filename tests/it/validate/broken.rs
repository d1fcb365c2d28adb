//! Documents that no parser would accept: broken texts, and ASTs that were built in code.

use fastrand::Rng;
use graphql_cst::GraphQLParser;
use graphql_cst::ast::{
    Argument, Document, Field, IntValue, Name, OperationDefinition, OperationType, SelectionSet,
    VisitMut, visit_mut,
};

use super::*;
use crate::generate::{self, Layout};

const REQUEST: &str = r#"
query Trip($day: Int = 1, $route: Route!) @audit(by: "pilot") {
  tide(day: $day, unit: FEET)
  trip(route: $route)
  berth(by: { number: 1 })
  vessel { ...Seats(deck: $day) ... on Tug @defer(label: "tug") { home { name } } }
}
subscription Arrival { arrival { ...Seats crew @stream(if: false) } }
fragment Seats($deck: Int) on Ferry { seats(deck: $deck) home { name } }
"#;

fn parse(text: &str) -> Document<'_> {
    let config = ParserConfig::default().with_fragment_arguments(true).with_templates(true);
    GraphQLParser::with_config(text, config).parse_mixed_document().document
}

fn messages(document: &Document<'_>) -> Vec<String> {
    Schema::parse(SCHEMA).validate(document).iter().map(|it| it.message().to_owned()).collect()
}

fn damaged(rng: &mut Rng, text: &str) -> String {
    let mut text = text.to_owned();
    for _ in 0..rng.u32(1..5) {
        let (range, new) = generate::edit(rng, &text);
        text.replace_range(range, &new);
    }
    text
}

#[test]
fn what_the_parser_misses_is_not_reported_again() {
    for text in ["{ tide(day: ) }", "{ tide(day: $) }", "{ tide @ }", "{ ... on { tide } }"] {
        assert_eq!(messages(&parse(text)), [""; 0], "{text}");
    }
}

#[test]
fn the_rest_of_a_broken_request_is_checked() {
    assert_eq!(messages(&parse("{ tide(day: ) fery")), ["unknown field `fery` of `Query`"]);
}

#[test]
fn diagnostics_of_damaged_texts_stay_within_them() {
    assert_eq!(messages(&parse(REQUEST)), [""; 0]);
    let (mut rng, whole) = (Rng::with_seed(1), Schema::parse(SCHEMA));
    let mut invalid = 0;
    for seed in 0..300 {
        let random = generate::document(seed, Layout::Tidy);
        let (sdl, request) = match seed % 3 {
            0 => (random.clone(), random),
            _ => (damaged(&mut rng, SCHEMA), damaged(&mut rng, REQUEST)),
        };
        let broken = Schema::parse(&sdl);
        let is_within =
            |text: &str, ByteSpan { start, end }| text.get(start as usize..end as usize).is_some();
        assert!(broken.diagnostics().iter().all(|it| is_within(&sdl, it.span())), "{sdl}");
        for schema in [&whole, &broken] {
            let found = schema.validate(&parse(&request));
            assert!(found.iter().all(|it| is_within(&request, it.span())), "{request}");
            invalid += u32::from(!found.is_empty());
        }
    }
    assert!(invalid > 300, "only {invalid} were invalid");
}

#[test]
fn a_request_built_in_code_is_validated() {
    let name = |text| Name::new(text).unwrap();
    let request = |days: [i64; 2]| {
        let fields = days.map(|day| {
            Field::new(name("tide"))
                .with_arguments([Argument::new(name("day"), IntValue::new(day))])
        });
        let selections = SelectionSet::new().with_selections(fields);
        Document::new([OperationDefinition::new(OperationType::Query, selections)])
    };
    assert_eq!(messages(&request([1, 1])), [""; 0]);
    assert_eq!(
        messages(&request([1, 1 << 40])),
        [
            "expected a value of type `Int!`, found `1099511627776`",
            "the fields named `tide` cannot be merged: they have different arguments",
        ]
    );
}

#[test]
fn any_names_and_spans_get_messages_that_are_safe_to_print() {
    struct Scramble(Rng);

    impl Scramble {
        fn span(&mut self) -> ByteSpan {
            let [start, end] = [(); 2].map(|()| self.0.choice([0, 7, u32::MAX]).unwrap());
            ByteSpan { start, end }
        }
    }

    impl<'src> VisitMut<'src> for Scramble {
        fn visit_name_mut(&mut self, name: &mut Name<'src>) {
            name.span = self.span();
            if self.0.u32(..6) == 0 {
                let odd = ["", "Seats", "__schema", "defer", "stream", "dec\n", "\u{1b}[2Jå"];
                name.value = self.0.choice(odd).unwrap().into();
            }
        }

        fn visit_selection_set_mut(&mut self, set: &mut SelectionSet<'src>) {
            set.span = self.span();
            visit_mut::walk_selection_set(self, set);
        }
    }

    let (schema, mut scramble) = (Schema::parse(SCHEMA), Scramble(Rng::with_seed(1)));
    let text = format!("{REQUEST} {{ tide }}");
    for _ in 0..500 {
        let mut document = parse(&text);
        scramble.visit_document_mut(&mut document);
        let found = schema.validate(&document);
        assert_ne!(found, []);
        for text in found.iter().flat_map(|it| [it.message(), it.help().unwrap_or_default()]) {
            assert!(!text.contains(char::is_control), "{text:?}");
        }
    }
}
