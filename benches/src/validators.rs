//! Each validator, behind one signature, with all of its rules and in the fastest way that it offers.

use bluejay_parser::ast::Parse as _;
use bluejay_parser::ast::definition::{DefaultContext, DefinitionDocument, SchemaDefinition};
use bluejay_parser::ast::executable::ExecutableDocument;
use bluejay_validator::executable::Cache;
use graphql_cst::semantic::Schema;
use graphql_tools::validation::rules::default_rules_validation_plan;

/// Parses and validates a request, and says whether it is valid.
pub type Judge<'a> = Box<dyn Fn(&str) -> bool + 'a>;

pub struct Validator {
    pub name: &'static str,
    /// Loads a schema for good, with all that can be prepared before a request comes.
    pub load: fn(&str) -> Judge<'_>,
    /// Parses and validates a schema, and counts the errors.
    pub schema_errors: Option<fn(&str) -> usize>,
}

/// Ours is the first.
pub const ALL: [Validator; 4] = [OURS, BLUEJAY, APOLLO, GRAPHQL_TOOLS];

const OURS: Validator = Validator {
    name: "graphql-cst",
    load: |sdl| {
        let schema = Schema::parse(sdl);
        Box::new(move |text| !schema.validate_text(text).iter().any(|it| it.is_error()))
    },
    schema_errors: Some(|sdl| {
        Schema::parse(sdl).diagnostics().iter().filter(|it| it.is_error()).count()
    }),
};

const BLUEJAY: Validator = Validator {
    name: "bluejay-validator",
    load: |sdl| {
        use bluejay_validator::executable::document::BuiltinRulesValidator;
        let document = DefinitionDocument::<DefaultContext>::parse(sdl).result.expect("it parses");
        // The schema borrows from the document.
        let schema = SchemaDefinition::try_from(&*Box::leak(Box::new(document)));
        let schema = schema.expect("its names resolve");
        Box::new(move |text| {
            ExecutableDocument::parse(text).result.is_ok_and(|document| {
                let cache = Cache::new(&document, &schema);
                BuiltinRulesValidator::validate(&document, &schema, &cache).count() == 0
            })
        })
    },
    // It resolves names and has three rules. Implementations and default values go unchecked.
    schema_errors: Some(|sdl| {
        use bluejay_validator::definition::BuiltinRulesValidator;
        let document = DefinitionDocument::<DefaultContext>::parse(sdl).result.expect("it parses");
        match SchemaDefinition::try_from(&document) {
            Ok(schema) => BuiltinRulesValidator::validate(&schema).count(),
            Err(errors) => errors.len(),
        }
    }),
};

const APOLLO: Validator = Validator {
    name: "apollo-compiler",
    load: |sdl| {
        let schema = apollo_compiler::Schema::parse_and_validate(sdl, "schema")
            .unwrap_or_else(|it| apollo_compiler::validation::Valid::assume_valid(it.partial));
        Box::new(move |text| {
            apollo_compiler::ExecutableDocument::parse_and_validate(&schema, text, "request")
                .is_ok()
        })
    },
    schema_errors: Some(|sdl| {
        let result = apollo_compiler::Schema::parse_and_validate(sdl, "schema");
        result.map_or_else(|it| it.errors.len(), |_| 0)
    }),
};

const GRAPHQL_TOOLS: Validator = Validator {
    name: "graphql-tools",
    load: |sdl| {
        // It knows only the built-in scalars and directives that the text declares.
        let built_in = "scalar Int scalar Float scalar String scalar Boolean scalar ID
            directive @skip(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT
            directive @include(if: Boolean!) on FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT";
        let sdl = format!("{built_in}\n{sdl}");
        let schema = graphql_tools::parser::parse_schema(&sdl).expect("it parses").into_static();
        let plan = default_rules_validation_plan();
        Box::new(move |text| {
            graphql_tools::parser::parse_query(text).is_ok_and(|document| {
                let document = document.into_static();
                graphql_tools::validation::validate::validate(&schema, &document, &plan).is_empty()
            })
        })
    },
    // It has no rules for schemas.
    schema_errors: None,
};
