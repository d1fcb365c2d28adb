//! From graphql-parser's AST to ours: queries, and what they share with schemas.

use graphql_parser::query::Text;
use graphql_parser::{Pos, query as gp};

use crate::ast::*;
use crate::interop::ledger::Ledger;
use crate::interop::loss::LossKind;
use crate::syntax::ByteSpan;

pub(super) fn position<'a, T: Text<'a>>(definition: &gp::Definition<'a, T>) -> Pos {
    match definition {
        gp::Definition::Operation(gp::OperationDefinition::SelectionSet(it)) => it.span.0,
        gp::Definition::Operation(gp::OperationDefinition::Query(it)) => it.position,
        gp::Definition::Operation(gp::OperationDefinition::Mutation(it)) => it.position,
        gp::Definition::Operation(gp::OperationDefinition::Subscription(it)) => it.position,
        gp::Definition::Fragment(it) => it.position,
    }
}

pub(super) fn definition<'a, T: Text<'a>>(
    l: &Ledger,
    definition: &gp::Definition<'a, T>,
) -> Definition<'static> {
    macro_rules! operation {
        ($kind:ident, $it:ident) => {
            OperationDefinition {
                name: $it.name.as_ref().map(|name| l.incoming(name.as_ref())),
                variable_definitions: $it
                    .variable_definitions
                    .iter()
                    .map(|it| variable(l, it))
                    .collect(),
                directives: directives(l, &$it.directives),
                ..OperationDefinition::new(
                    OperationType::$kind,
                    selection_set(l, &$it.selection_set),
                )
            }
        };
    }
    match definition {
        gp::Definition::Operation(operation) => Definition::from(match operation {
            gp::OperationDefinition::SelectionSet(it) => {
                OperationDefinition::new(OperationType::Query, selection_set(l, it))
            }
            gp::OperationDefinition::Query(it) => with_keyword(operation!(Query, it)),
            gp::OperationDefinition::Mutation(it) => operation!(Mutation, it),
            gp::OperationDefinition::Subscription(it) => operation!(Subscription, it),
        }),
        gp::Definition::Fragment(it) => {
            let build = |name| {
                FragmentDefinition::new(
                    name,
                    condition(l, &it.type_condition),
                    selection_set(l, &it.selection_set),
                )
            };
            l.unreserved(it.name.as_ref(), build)
                .with_directives(directives(l, &it.directives))
                .into()
        }
    }
}

/// Only the syntax layer can tell `query { a }` from `{ a }`, as there are no spans.
fn with_keyword(mut query: OperationDefinition<'static>) -> OperationDefinition<'static> {
    if query.name.is_none() && query.variable_definitions.is_empty() && query.directives.is_empty()
    {
        let keyword = AstToken { text: "query".into(), ..AstToken::default() };
        query.syntax = Some(Box::new(OperationDefinitionSyntax {
            operation_type_keyword: Some(keyword),
            open_paren: None,
            close_paren: None,
        }));
    }
    query
}

fn variable<'a, T: Text<'a>>(
    l: &Ledger,
    it: &gp::VariableDefinition<'a, T>,
) -> VariableDefinition<'static> {
    VariableDefinition {
        default_value: it.default_value.as_ref().map(|it| value(l, it)),
        ..VariableDefinition::new(l.incoming(it.name.as_ref()), ty(l, &it.var_type))
    }
}

fn condition<'a, T: Text<'a>>(
    l: &Ledger,
    gp::TypeCondition::On(name): &gp::TypeCondition<'a, T>,
) -> TypeCondition<'static> {
    TypeCondition::new(l.incoming(name.as_ref()))
}

fn selection_set<'a, T: Text<'a>>(
    l: &Ledger,
    set: &gp::SelectionSet<'a, T>,
) -> SelectionSet<'static> {
    let selections = set.items.iter().map(|selection| match selection {
        gp::Selection::Field(it) => Selection::Field(Field {
            alias: it.alias.as_ref().map(|alias| l.incoming(alias.as_ref())),
            arguments: arguments(l, &it.arguments),
            directives: directives(l, &it.directives),
            selection_set: (!it.selection_set.items.is_empty())
                .then(|| selection_set(l, &it.selection_set)),
            ..Field::new(l.incoming(it.name.as_ref()))
        }),
        gp::Selection::FragmentSpread(it) => spread(l, it),
        gp::Selection::InlineFragment(it) => Selection::InlineFragment(InlineFragment {
            type_condition: it.type_condition.as_ref().map(|it| condition(l, it)),
            directives: directives(l, &it.directives),
            ..InlineFragment::new(selection_set(l, &it.selection_set))
        }),
    });
    SelectionSet { selections: selections.collect(), ..SelectionSet::new() }
}

fn spread<'a, T: Text<'a>>(l: &Ledger, it: &gp::FragmentSpread<'a, T>) -> Selection<'static> {
    l.unreserved(it.fragment_name.as_ref(), FragmentSpread::new)
        .with_directives(directives(l, &it.directives))
        .into()
}

pub(super) fn directives<'a, T: Text<'a>>(
    l: &Ledger,
    all: &[gp::Directive<'a, T>],
) -> Vec<DirectiveAnnotation<'static>> {
    let directive = |it: &gp::Directive<'a, T>| {
        DirectiveAnnotation::new(l.incoming(it.name.as_ref()))
            .with_arguments(arguments(l, &it.arguments))
    };
    all.iter().map(directive).collect()
}

fn arguments<'a, T: Text<'a>>(
    l: &Ledger,
    all: &[(T::Value, gp::Value<'a, T>)],
) -> Vec<Argument<'static>> {
    all.iter().map(|(name, it)| Argument::new(l.incoming(name.as_ref()), value(l, it))).collect()
}

pub(super) fn ty<'a, T: Text<'a>>(l: &Ledger, it: &gp::Type<'a, T>) -> TypeAnnotation<'static> {
    match it {
        gp::Type::NamedType(name) => TypeAnnotation::named(l.incoming(name.as_ref())),
        gp::Type::ListType(inner) => TypeAnnotation::list(ty(l, inner)),
        gp::Type::NonNullType(inner) => ty(l, inner).non_null(),
    }
}

pub(super) fn value<'a, T: Text<'a>>(l: &Ledger, it: &gp::Value<'a, T>) -> Value<'static> {
    match it {
        gp::Value::Variable(name) => Variable::new(l.incoming(name.as_ref())).into(),
        gp::Value::Int(number) => IntValue::new(number.as_i64().unwrap_or_default()).into(),
        gp::Value::Float(number) => {
            FloatValue::new(*number).map_or_else(|| not_finite(l), Value::from)
        }
        gp::Value::String(text) => StringValue::new(text.clone()).into(),
        gp::Value::Boolean(truth) => BooleanValue::new(*truth).into(),
        gp::Value::Null => NullValue::new().into(),
        gp::Value::Enum(name) => l.enum_value(name.as_ref()),
        gp::Value::List(values) => Value::List(ListValue {
            values: values.iter().map(|it| value(l, it)).collect(),
            ..ListValue::new()
        }),
        gp::Value::Object(fields) => {
            let fields = fields
                .iter()
                .map(|(name, it)| ObjectField::new(l.incoming(name.as_ref()), value(l, it)));
            Value::Object(ObjectValue { fields: fields.collect(), ..ObjectValue::new() })
        }
    }
}

fn not_finite(l: &Ledger) -> Value<'static> {
    l.note(LossKind::Number, ByteSpan::default());
    NullValue::new().into()
}
