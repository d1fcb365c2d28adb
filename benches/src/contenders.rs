//! Each parser, behind one signature.

use std::hint::black_box;

use bluejay_parser::ast::Parse as _;
use bluejay_parser::ast::definition::{DefaultContext, DefinitionDocument};
use bluejay_parser::ast::executable::ExecutableDocument;
use graphql_cst::compat::graphql_parser_compat;
use graphql_cst::{CstParser, Interner};
use graphql_query::ast::ParseNode as _;

use crate::input::Input;

/// Called with the result still alive, and told whether the parser accepted the text.
pub type Observer<'a> = &'a mut dyn FnMut(bool);

#[derive(Clone, Copy)]
pub struct Contender {
    pub name: &'static str,
    /// Parses a text, which is executable or not, shows the result to the observer and drops it.
    parse: fn(&str, bool, Observer<'_>),
}

impl Contender {
    pub fn observe(&self, input: &Input, observer: Observer<'_>) {
        input
            .texts
            .iter()
            .for_each(|text| (self.parse)(black_box(text), input.is_executable, observer));
    }

    pub fn run(&self, input: &Input) {
        self.observe(input, &mut |_| {});
    }

    /// A parser that gives up early would look fast, so only those that accept are measured.
    pub fn accepts(&self, input: &Input) -> bool {
        let mut all = true;
        self.observe(input, &mut |accepted| all &= accepted);
        all
    }
}

fn show<T>(result: T, accepted: impl Fn(&T) -> bool, observer: Observer<'_>) {
    observer(accepted(black_box(&result)));
}

pub const CHECK: Contender = Contender {
    name: "`check`",
    parse: |text, _, observer| {
        show(graphql_cst::check(text), |it| !it.iter().any(|it| it.is_error()), observer)
    },
};

pub const PARSE: Contender = Contender {
    name: "`parse`",
    parse: |text, _, observer| show(graphql_cst::parse(text), |it| !it.has_errors(), observer),
};

pub const DOCUMENT: Contender = Contender {
    name: "`parse(text).document()`",
    parse: |text, _, observer| {
        let tree = graphql_cst::parse(text);
        show(tree.document(), |_| !tree.has_errors(), observer);
    },
};

pub const INTERNED: Contender = Contender {
    name: "`parse`, new interner",
    parse: |text, _, observer| {
        let parser = CstParser::new().with_interner(Interner::new());
        show(parser.parse(text), |it| !it.has_errors(), observer);
    },
};

pub const AST: Contender = Contender {
    name: "`GraphQLParser`",
    parse: |text, _, observer| {
        show(
            graphql_cst::GraphQLParser::new(text).parse_mixed_document(),
            |it| !it.has_errors(),
            observer,
        );
    },
};

pub const DROP_IN: Contender = Contender {
    name: "drop-in functions",
    parse: |text, is_executable, observer| match is_executable {
        true => show(graphql_parser_compat::parse_query::<&str>(text), Result::is_ok, observer),
        false => show(graphql_parser_compat::parse_schema::<&str>(text), Result::is_ok, observer),
    },
};

pub const APOLLO: Contender = Contender {
    name: "apollo-parser",
    parse: |text, _, observer| {
        show(apollo_parser::Parser::new(text).parse(), |it| it.errors().len() == 0, observer)
    },
};

pub const OXC: Contender = Contender {
    name: "oxc-graphql-parser",
    parse: |text, _, observer| {
        let arena = oxc_graphql_parser::Allocator::default();
        show(
            oxc_graphql_parser::Parser::new(&arena, text).parse(),
            |it| it.errors().len() == 0,
            observer,
        );
    },
};

pub const BLUEJAY: Contender = Contender {
    name: "bluejay-parser",
    parse: |text, is_executable, observer| match is_executable {
        true => show(ExecutableDocument::parse(text), |it| it.result.is_ok(), observer),
        false => show(
            DefinitionDocument::<DefaultContext>::parse(text),
            |it| it.result.is_ok(),
            observer,
        ),
    },
};

pub const CYNIC: Contender = Contender {
    name: "cynic-parser",
    parse: |text, is_executable, observer| match is_executable {
        true => show(cynic_parser::parse_executable_document(text), Result::is_ok, observer),
        false => show(cynic_parser::parse_type_system_document(text), Result::is_ok, observer),
    },
};

pub const GRAPHQL_PARSER: Contender = Contender {
    name: "graphql-parser",
    parse: |text, is_executable, observer| match is_executable {
        true => show(graphql_parser::parse_query::<&str>(text), Result::is_ok, observer),
        false => show(graphql_parser::parse_schema::<&str>(text), Result::is_ok, observer),
    },
};

pub const GRAPHQL_QUERY: Contender = Contender {
    name: "graphql-query",
    parse: |text, _, observer| {
        let context = graphql_query::ast::ASTContext::new();
        show(graphql_query::ast::Document::parse(&context, text), Result::is_ok, observer);
    },
};

pub const LIBGRAPHQL: Contender = Contender {
    name: "libgraphql-parser, lean",
    parse: |text, _, observer| {
        use libgraphql_parser::{GraphQLParser, GraphQLParserConfig};
        let parser = GraphQLParser::with_config(text, GraphQLParserConfig::lean());
        show(parser.parse_mixed_document(), |it| !it.has_errors(), observer);
    },
};

pub const ALL: &[Contender] = &[
    CHECK,
    PARSE,
    INTERNED,
    DOCUMENT,
    AST,
    DROP_IN,
    APOLLO,
    OXC,
    BLUEJAY,
    CYNIC,
    GRAPHQL_PARSER,
    GRAPHQL_QUERY,
    LIBGRAPHQL,
];
