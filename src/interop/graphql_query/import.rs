//! From graphql-query's AST to ours.

use std::borrow::Cow;

use graphql_query::ast as gq;

use crate::ast::*;
use crate::interop::ledger::Ledger;
use crate::interop::loss::LossKind;
use crate::lexer::number;
use crate::syntax::ByteSpan;

pub(super) fn definition(l: &Ledger, definition: &gq::Definition<'_>) -> Definition<'static> {
    match definition {
        gq::Definition::Operation(it) => {
            let operation = match it.operation {
                gq::OperationKind::Query => OperationType::Query,
                gq::OperationKind::Mutation => OperationType::Mutation,
                gq::OperationKind::Subscription => OperationType::Subscription,
            };
            Definition::from(OperationDefinition {
                name: it.name.map(|name| l.incoming(name.name)),
                variable_definitions: it
                    .variable_definitions
                    .children
                    .iter()
                    .map(|it| variable(l, it))
                    .collect(),
                directives: directives(l, &it.directives),
                ..OperationDefinition::new(operation, selection_set(l, &it.selection_set))
            })
        }
        gq::Definition::Fragment(it) => {
            let build = |name| {
                FragmentDefinition::new(
                    name,
                    condition(l, it.type_condition),
                    selection_set(l, &it.selection_set),
                )
            };
            l.unreserved(it.name.name, build).with_directives(directives(l, &it.directives)).into()
        }
    }
}

fn variable(l: &Ledger, it: &gq::VariableDefinition<'_>) -> VariableDefinition<'static> {
    VariableDefinition {
        default_value: (it.default_value != gq::Value::Null).then(|| value(l, &it.default_value)),
        directives: directives(l, &it.directives),
        ..VariableDefinition::new(l.incoming(it.variable.name), ty(l, &it.of_type))
    }
}

fn condition(l: &Ledger, on: gq::NamedType<'_>) -> TypeCondition<'static> {
    TypeCondition::new(l.incoming(on.name))
}

fn selection_set(l: &Ledger, set: &gq::SelectionSet<'_>) -> SelectionSet<'static> {
    let selections = set.selections.iter().map(|selection| match selection {
        gq::Selection::Field(it) => Selection::Field(Field {
            alias: it.alias.map(|alias| l.incoming(alias)),
            arguments: arguments(l, &it.arguments),
            directives: directives(l, &it.directives),
            selection_set: (!it.selection_set.is_empty())
                .then(|| selection_set(l, &it.selection_set)),
            ..Field::new(l.incoming(it.name))
        }),
        gq::Selection::FragmentSpread(it) => spread(l, it),
        gq::Selection::InlineFragment(it) => Selection::InlineFragment(InlineFragment {
            type_condition: it.type_condition.map(|on| condition(l, on)),
            directives: directives(l, &it.directives),
            ..InlineFragment::new(selection_set(l, &it.selection_set))
        }),
    });
    SelectionSet { selections: selections.collect(), ..SelectionSet::new() }
}

fn spread(l: &Ledger, it: &gq::FragmentSpread<'_>) -> Selection<'static> {
    l.unreserved(it.name.name, FragmentSpread::new)
        .with_directives(directives(l, &it.directives))
        .into()
}

fn directives(l: &Ledger, all: &gq::Directives<'_>) -> Vec<DirectiveAnnotation<'static>> {
    let directive = |it: &gq::Directive<'_>| {
        DirectiveAnnotation::new(l.incoming(it.name)).with_arguments(arguments(l, &it.arguments))
    };
    all.children.iter().map(directive).collect()
}

fn arguments(l: &Ledger, all: &gq::Arguments<'_>) -> Vec<Argument<'static>> {
    all.children.iter().map(|it| Argument::new(l.incoming(it.name), value(l, &it.value))).collect()
}

fn ty(l: &Ledger, it: &gq::Type<'_>) -> TypeAnnotation<'static> {
    match it {
        gq::Type::NamedType(named) => TypeAnnotation::named(l.incoming(named.name)),
        gq::Type::ListType(inner) => TypeAnnotation::list(ty(l, inner)),
        gq::Type::NonNullType(inner) => ty(l, inner).non_null(),
    }
}

fn value(l: &Ledger, it: &gq::Value<'_>) -> Value<'static> {
    match it {
        gq::Value::Variable(it) => Variable::new(l.incoming(it.name)).into(),
        gq::Value::Int(it) => IntValue::from_raw(literal(l, it.value)).into(),
        gq::Value::Float(it) => FloatValue::from_raw(literal(l, it.value)).into(),
        gq::Value::String(it) => StringValue::new(it.value.to_owned()).into(),
        gq::Value::Boolean(it) => BooleanValue::new(it.value).into(),
        gq::Value::Null => NullValue::new().into(),
        gq::Value::Enum(it) => l.enum_value(it.value),
        gq::Value::List(list) => Value::List(ListValue {
            values: list.children.iter().map(|it| value(l, it)).collect(),
            ..ListValue::new()
        }),
        gq::Value::Object(object) => {
            let fields = object
                .children
                .iter()
                .map(|it| ObjectField::new(l.incoming(it.name), value(l, &it.value)));
            Value::Object(ObjectValue { fields: fields.collect(), ..ObjectValue::new() })
        }
    }
}

fn literal(l: &Ledger, text: &str) -> Cow<'static, str> {
    if number::fault(text).is_some() {
        l.note(LossKind::Invalid, ByteSpan::default());
    }
    text.to_owned().into()
}
