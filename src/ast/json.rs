//! Writes the AST in the JSON form of graphql-js, key for key.

#[path = "generated/json.rs"]
mod generated;

use std::fmt::Write;

use super::print::push_quoted;
use super::*;
use crate::syntax::{ByteSpan, ColumnUnit, SourceMap};

impl Document<'_> {
    /// What `JSON.stringify(parse(text))` gives with graphql-js 17.
    ///
    /// Given the map of the source, each node has a `loc` that counts UTF-16 code units.
    /// A template hole, which graphql-js lacks, has the kind `TemplateHole` and a `text`.
    ///
    /// ```
    /// let json = graphql_cst::parse("scalar Knots").document().to_graphql_js_json(None);
    /// assert!(json.starts_with(r#"{"kind":"Document","definitions":[{"kind":"ScalarTypeDefinition","#));
    /// ```
    pub fn to_graphql_js_json(&self, locations: Option<&SourceMap>) -> String {
        let mut writer = Writer { out: String::new(), locations };
        self.write(&mut writer);
        writer.out
    }
}

struct Writer<'a> {
    out: String,
    locations: Option<&'a SourceMap>,
}

impl Writer<'_> {
    fn node(&mut self, kind: &str, span: ByteSpan, fields: impl FnOnce(&mut Self)) {
        self.out.extend(["{\"kind\":\"", kind, "\""]);
        fields(self);
        if let Some(map) = self.locations {
            let [start, end] =
                [span.start, span.end].map(|it| map.units_before(it, ColumnUnit::Utf16));
            _ = write!(self.out, ",\"loc\":{{\"start\":{start},\"end\":{end}}}");
        }
        self.out.push('}');
    }

    fn field(&mut self, key: &str, value: impl Json) {
        if value.is_present() {
            self.out.extend([",\"", key, "\":"]);
            value.write(self);
        }
    }
}

trait Json {
    /// graphql-js leaves out what is absent, and most empty lists.
    fn is_present(&self) -> bool {
        true
    }

    fn write(&self, w: &mut Writer<'_>);
}

/// The fields that the grammar has and the table below lacks. They follow those of graphql-js.
trait AddedFields {
    fn added_fields(&self, _: &mut Writer<'_>) {}
}

impl<T: Json + ?Sized> Json for &T {
    fn is_present(&self) -> bool {
        (**self).is_present()
    }

    fn write(&self, w: &mut Writer<'_>) {
        (**self).write(w);
    }
}

impl Json for str {
    fn write(&self, w: &mut Writer<'_>) {
        push_quoted(&mut w.out, self);
    }
}

impl Json for bool {
    fn write(&self, w: &mut Writer<'_>) {
        w.out.push_str(if *self { "true" } else { "false" });
    }
}

impl<T: Json> Json for Option<T> {
    fn is_present(&self) -> bool {
        self.is_some()
    }

    fn write(&self, w: &mut Writer<'_>) {
        self.iter().for_each(|value| value.write(w));
    }
}

/// A list that is written even when it is empty.
impl<T: Json> Json for [T] {
    fn write(&self, w: &mut Writer<'_>) {
        w.out.push('[');
        for (index, item) in self.iter().enumerate() {
            w.out.push_str(if index > 0 { "," } else { "" });
            item.write(w);
        }
        w.out.push(']');
    }
}

impl<T: Json> Json for Vec<T> {
    fn is_present(&self) -> bool {
        !self.is_empty()
    }

    fn write(&self, w: &mut Writer<'_>) {
        self.as_slice().write(w);
    }
}

/// A node of graphql-js that has only a name, where our AST has just the name.
struct Wrapped<'a>(&'static str, &'a Name<'a>, ByteSpan);

impl Json for Wrapped<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        w.node(self.0, self.2, |w| w.field("name", self.1));
    }
}

fn named_type<'a>(name: &'a Name<'a>) -> Wrapped<'a> {
    Wrapped("NamedType", name, name.span)
}

fn named_types<'a>(names: &'a [Name<'a>]) -> Vec<Wrapped<'a>> {
    names.iter().map(named_type).collect()
}

struct FragmentArgument<'a>(&'a Argument<'a>);

impl Json for FragmentArgument<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        w.node("FragmentArgument", self.0.span, |w| {
            w.field("name", &self.0.name);
            w.field("value", &self.0.value);
            self.0.added_fields(w);
        });
    }
}

/// `Type as "Kind" { key, key: value }`. A key alone stands for the field of that name.
macro_rules! structs {
    (|$node:ident| $($ty:ident $(as $kind:literal)? { $($key:ident $(: $value:expr)?),* })*) => {$(
        impl Json for $ty<'_> {
            fn write(&self, w: &mut Writer<'_>) {
                let $node = self;
                w.node(structs!(@or $($kind,)? stringify!($ty)), $node.span, |w| {
                    $(w.field(stringify!($key), structs!(@value $node $key $($value)?));)*
                    $node.added_fields(w);
                });
            }
        }
    )*};
    (@or $first:expr $(, $second:expr)?) => { $first };
    (@value $node:ident $key:ident) => { &$node.$key };
    (@value $node:ident $key:ident $value:expr) => { $value };
}

structs! { |it|
    Document { definitions: &it.definitions[..] }
    Name { value: it.as_str() }
    TemplateHole { text: &*it.text }
    OperationDefinition {
        operation: it.operation_type.as_str(), description, name,
        variableDefinitions: &it.variable_definitions, directives, selectionSet: &it.selection_set
    }
    VariableDefinition {
        description, variable: Wrapped("Variable", &it.variable, it.variable_span),
        type: &it.var_type, defaultValue: &it.default_value, directives
    }
    SelectionSet { selections: &it.selections[..] }
    Field { alias, name, arguments, directives, selectionSet: &it.selection_set }
    Argument { name, value }
    FragmentSpread {
        name, arguments: it.arguments.iter().map(FragmentArgument).collect::<Vec<_>>(), directives
    }
    InlineFragment {
        typeCondition: &it.type_condition,
        directives, selectionSet: &it.selection_set
    }
    FragmentDefinition {
        description, name, variableDefinitions: &it.variable_definitions,
        typeCondition: &it.type_condition,
        directives, selectionSet: &it.selection_set
    }
    DirectiveAnnotation as "Directive" { name, arguments }

    Variable { name }
    IntValue { value: &*it.literal() }
    FloatValue { value: &*it.literal() }
    StringValue { value: &*it.value, block }
    BooleanValue { value }
    NullValue {}
    EnumValue { value: &*it.value }
    ListValue { values: &it.values[..] }
    ObjectValue { fields: &it.fields[..] }
    ObjectField { name, value }

    SchemaDefinition { description, directives, operationTypes: &it.root_operations[..] }
    SchemaExtension { directives, operationTypes: &it.root_operations }
    RootOperationTypeDefinition as "OperationTypeDefinition" {
        operation: it.operation_type.as_str(), type: named_type(&it.named_type)
    }
    ScalarTypeDefinition { description, name, directives }
    ScalarTypeExtension { name, directives }
    ObjectTypeDefinition {
        description, name, interfaces: named_types(&it.implements_interfaces), directives, fields
    }
    ObjectTypeExtension { name, interfaces: named_types(&it.implements_interfaces), directives, fields }
    InterfaceTypeDefinition {
        description, name, interfaces: named_types(&it.implements_interfaces), directives, fields
    }
    InterfaceTypeExtension { name, interfaces: named_types(&it.implements_interfaces), directives, fields }
    FieldDefinition { description, name, arguments, type: &it.field_type, directives }
    InputValueDefinition {
        description, name, type: &it.value_type, defaultValue: &it.default_value, directives
    }
    UnionTypeDefinition { description, name, directives, types: named_types(&it.members) }
    UnionTypeExtension { name, directives, types: named_types(&it.members) }
    EnumTypeDefinition { description, name, directives, values }
    EnumTypeExtension { name, directives, values }
    EnumValueDefinition { description, name, directives }
    InputObjectTypeDefinition { description, name, directives, fields }
    InputObjectTypeExtension { name, directives, fields }
    DirectiveDefinition {
        description, name, arguments, directives, repeatable, locations: &it.locations[..]
    }
    DirectiveExtension { name, directives }
    DirectiveLocation as "Name" { value: it.value.as_str() }
}

impl Json for TypeCondition<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        named_type(&self.named_type).write(w);
    }
}

impl Json for TypeAnnotation<'_> {
    fn write(&self, w: &mut Writer<'_>) {
        let nullable = |w: &mut Writer<'_>| match self {
            Self::Named(named) => named_type(&named.name).write(w),
            Self::List(list) => {
                w.node("ListType", list.brackets_span, |w| w.field("type", &*list.element_type))
            }
        };
        if !self.nullability().is_non_null() {
            return nullable(w);
        }
        w.node("NonNullType", self.span(), |w| {
            w.out.push_str(",\"type\":");
            nullable(w);
        });
    }
}
