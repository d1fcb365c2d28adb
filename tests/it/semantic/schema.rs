use graphql_cst::ast::OperationType;
use graphql_cst::semantic::{Schema, Type, TypeKind};

fn names<'s>(types: impl Iterator<Item = Type<'s>>) -> Vec<&'s str> {
    types.map(Type::name).filter(|name| !name.starts_with("__")).collect()
}

#[test]
fn definitions_and_extensions_of_several_texts_merge() {
    let more = "extend type Ferry implements Vessel { decks(open: Boolean! = true): [[Int!]]! @deprecated }";
    let schema = Schema::builder()
        .source("more", more)
        .source(
            "base",
            r#""Carries cars." type Ferry { name: String } interface Vessel { name: String }"#,
        )
        .build();
    let ferry = schema.get_type("Ferry").unwrap();
    assert_eq!((ferry.kind(), ferry.description()), (TypeKind::Object, Some("Carries cars.")));
    assert_eq!(ferry.fields().map(|it| it.name()).collect::<Vec<_>>(), ["name", "decks"]);
    assert_eq!(names(ferry.interfaces()), ["Vessel"]);
    assert_eq!(ferry.location().unwrap().path, "base");
    assert_eq!(ferry.definitions().count(), 2);

    let decks = ferry.field("decks").unwrap();
    assert_eq!(decks.ty().to_string(), "[[Int!]]!");
    assert_eq!(decks.named_type().unwrap().name(), "Int");
    assert_eq!(decks.deprecation(), Some("No longer supported"));
    let location = decks.location().unwrap();
    assert_eq!((location.path, &more[location.span.range()]), ("more", "decks"));
    let open = decks.argument("open").unwrap();
    assert_eq!(
        (open.is_required(), open.default_value().unwrap().to_string()),
        (false, "true".into())
    );
}

#[test]
fn possible_types_and_overlap() {
    let schema = Schema::parse(
        "interface Node { id: ID } interface Vessel implements Node { id: ID }
         type Ferry implements Vessel & Node { id: ID } type Quay implements Node { id: ID }
         union Ashore = Quay",
    );
    let [node, vessel, ferry, ashore] =
        ["Node", "Vessel", "Ferry", "Ashore"].map(|name| schema.get_type(name).unwrap());
    assert_eq!(names(node.possible_types()), ["Ferry", "Quay"]);
    assert_eq!(names(node.implementers()), ["Vessel", "Ferry", "Quay"]);
    assert_eq!(names(ashore.possible_types()), ["Quay"]);
    assert_eq!(names(ferry.possible_types()), ["Ferry"]);
    assert!(vessel.is_subtype_of(node) && !node.is_subtype_of(vessel));
    assert!(node.overlaps(ashore) && !vessel.overlaps(ashore) && !ferry.overlaps(ashore));
}

#[test]
fn root_types_are_listed_or_found_by_name() {
    let root =
        |sdl, operation| Schema::parse(sdl).root_type(operation).map(|it| it.name().to_owned());
    assert_eq!(root("type Mutation { a: ID }", OperationType::Mutation).unwrap(), "Mutation");
    let listed = "schema { query: Port } type Port { a: ID } type Mutation { a: ID }";
    assert_eq!(root(listed, OperationType::Query).unwrap(), "Port");
    assert_eq!(root(listed, OperationType::Mutation), None);
    let extended = "extend schema { subscription: Log } type Log { a: ID }";
    assert_eq!(root(extended, OperationType::Subscription).unwrap(), "Log");
}

#[test]
fn built_ins_are_there_as_in_introspection() {
    let schema = Schema::parse("type Query { tide(day: Int): Quay } type Quay { name: String }");
    assert_eq!(names(schema.types()), ["Int", "String", "Boolean", "Query", "Quay"]);
    let [query, quay] = ["Query", "Quay"].map(|name| schema.get_type(name).unwrap());
    assert_eq!(query.field("__schema").unwrap().location(), None);
    assert!(quay.field("__schema").is_none() && quay.field("__typename").is_some());
    let directives: Vec<_> = schema.directives().map(|it| it.name()).collect();
    assert_eq!(directives, ["deprecated", "include", "oneOf", "skip", "specifiedBy"]);
}

#[test]
fn a_broken_schema_gives_what_it_has() {
    let schema =
        Schema::parse("type Query {\n  a: Lost\n  a: Int\n  b Int\n\nextend enum Side { PORT }");
    let query = schema.get_type("Query").unwrap();
    assert_eq!(query.fields().map(|it| it.ty().to_string()).collect::<Vec<_>>(), ["Lost", "Int"]);
    assert_eq!(query.field("a").unwrap().named_type(), None);
    let side = schema.get_type("Side").unwrap();
    assert!(!side.is_defined() && side.enum_value("PORT").is_some());
}

#[test]
fn a_schema_and_its_handles_cross_threads() {
    let schema = std::sync::Arc::new(Schema::parse("scalar Knots"));
    let shared = schema.clone();
    assert!(std::thread::spawn(move || shared.get_type("Knots").is_some()).join().unwrap());
    let knots = schema.get_type("Knots").unwrap();
    assert_eq!(std::thread::scope(|it| it.spawn(|| knots.name()).join().unwrap()), "Knots");
}
