// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

// Boxing the larger variants would cost an allocation for most nodes.
#![allow(clippy::large_enum_variant)]

use std::borrow::Cow;

use crate::ast::*;
use crate::syntax::ByteSpan;

/// A whole GraphQL text: type-system definitions, executable definitions or both.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Document<'src> {
    /// The definitions, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub definitions: Vec<Definition<'src>>,
    /// What follows the last token, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub trailing_trivia: Vec<AstTokenTrivia<'src>>,
    /// The text, if white space is kept. It has the comments of removed tokens.
    #[cfg_attr(feature = "serde", serde(default))]
    pub(crate) source: Option<Box<str>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
}

/// An identifier. Keywords are not reserved, so any of them can be one.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Name<'src> {
    /// The text. It is empty if the name is missing from a broken document.
    pub value: Cow<'src, str>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<NameSyntax<'src>>>,
}

/// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TemplateHole<'src> {
    /// The hole, with its `${` and `}`.
    pub text: Cow<'src, str>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<TemplateHoleSyntax<'src>>>,
}

/// A query, mutation or subscription: `query Tides($port: ID) { … }`, or only `{ … }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct OperationDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The operation type.
    pub operation_type: OperationType,
    /// The name, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub name: Option<Name<'src>>,
    /// The variable definitions, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub variable_definitions: Vec<VariableDefinition<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The selection set.
    pub selection_set: SelectionSet<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<OperationDefinitionSyntax<'src>>>,
}

/// The declaration of a variable: `$port: ID = 1`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct VariableDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The variable.
    pub variable: Name<'src>,
    /// Where the variable stands, with the tokens around its name.
    pub variable_span: ByteSpan,
    /// The var type.
    pub var_type: TypeAnnotation<'src>,
    /// The default value, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub default_value: Option<Value<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<VariableDefinitionSyntax<'src>>>,
}

/// The selections between a pair of braces. A federation field set has no braces.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SelectionSet<'src> {
    /// The selections, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub selections: Vec<Selection<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<SelectionSetSyntax<'src>>>,
}

/// A selected field: `high: tide(day: 1) { metres }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Field<'src> {
    /// The alias, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub alias: Option<Name<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The arguments, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub arguments: Vec<Argument<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The selection set, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub selection_set: Option<SelectionSet<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<FieldSyntax<'src>>>,
}

/// A named value given to a field, a directive or a fragment: `day: 1`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Argument<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The value.
    pub value: Value<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ArgumentSyntax<'src>>>,
}

/// The use of a named fragment: `...Berths`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FragmentSpread<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The arguments, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub arguments: Vec<Argument<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<FragmentSpreadSyntax<'src>>>,
}

/// A fragment with no name: `... on Ferry { seats }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InlineFragment<'src> {
    /// The type condition, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub type_condition: Option<TypeCondition<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The selection set.
    pub selection_set: SelectionSet<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InlineFragmentSyntax<'src>>>,
}

/// A named fragment: `fragment Berths on Port { … }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FragmentDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The variable definitions, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub variable_definitions: Vec<VariableDefinition<'src>>,
    /// The type condition.
    pub type_condition: TypeCondition<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The selection set.
    pub selection_set: SelectionSet<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<FragmentDefinitionSyntax<'src>>>,
}

/// The type to which a fragment applies: `on Ferry`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TypeCondition<'src> {
    /// The named type.
    pub named_type: Name<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<TypeConditionSyntax<'src>>>,
}

/// The use of a directive: `@skip(if: $brief)`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveAnnotation<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The arguments, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub arguments: Vec<Argument<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<DirectiveAnnotationSyntax<'src>>>,
}

/// A variable: `$port`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Variable<'src> {
    /// The name.
    pub name: Name<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<VariableSyntax<'src>>>,
}

/// An integer literal, of any size.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct IntValue<'src> {
    /// The value, clamped to the range of GraphQL's `Int`.
    pub value: i32,
    /// The digits as written, which keep what `value` cannot.
    pub raw: Cow<'src, str>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<IntValueSyntax<'src>>>,
}

/// A literal with a fraction or an exponent.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FloatValue<'src> {
    /// The nearest value, which is infinite if the literal is too large.
    #[cfg_attr(feature = "serde", serde(with = "crate::ast::stored_float"))]
    pub value: f64,
    /// The literal as written.
    pub raw: Cow<'src, str>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<FloatValueSyntax<'src>>>,
}

/// A quoted string or a block string.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct StringValue<'src> {
    /// The text, with escapes resolved and a block's indentation removed.
    pub value: Cow<'src, str>,
    /// Whether it is written between `"""`.
    pub block: bool,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<StringValueSyntax<'src>>>,
}

/// `true` or `false`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct BooleanValue<'src> {
    /// The value.
    pub value: bool,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<BooleanValueSyntax<'src>>>,
}

/// `null`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct NullValue<'src> {
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<NullValueSyntax<'src>>>,
}

/// A member of an enum, by name.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumValue<'src> {
    /// The name. It is empty if a value is missing from a broken document.
    pub value: Cow<'src, str>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<EnumValueSyntax<'src>>>,
}

/// A list literal: `[1, 2]`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ListValue<'src> {
    /// The values, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub values: Vec<Value<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ListValueSyntax<'src>>>,
}

/// An input object literal: `{ day: 1 }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectValue<'src> {
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<ObjectField<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ObjectValueSyntax<'src>>>,
}

/// One entry of an input object literal.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectField<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The value.
    pub value: Value<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ObjectFieldSyntax<'src>>>,
}

/// A reference to a type by its name.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct NamedTypeAnnotation<'src> {
    /// The name of the type.
    pub name: Name<'src>,
    /// Whether `!` follows. The span includes it.
    pub nullability: Nullability<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
}

/// A list of another type: `[Port]`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ListTypeAnnotation<'src> {
    /// The type between the brackets.
    pub element_type: Box<TypeAnnotation<'src>>,
    /// Whether `!` follows. The span includes it.
    pub nullability: Nullability<'src>,
    /// Where it stands, not counting `!`.
    pub brackets_span: ByteSpan,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ListTypeAnnotationSyntax<'src>>>,
}

/// The root types of a schema: `schema { query: Root }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The root operations, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub root_operations: Vec<RootOperationTypeDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<SchemaDefinitionSyntax<'src>>>,
}

/// Directives or root types added to the schema.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaExtension<'src> {
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The root operations, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub root_operations: Vec<RootOperationTypeDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<SchemaExtensionSyntax<'src>>>,
}

/// The root type of one kind of operation: `query: Root`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct RootOperationTypeDefinition<'src> {
    /// The operation type.
    pub operation_type: OperationType,
    /// The named type.
    pub named_type: Name<'src>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<RootOperationTypeDefinitionSyntax<'src>>>,
}

/// A scalar type: `scalar Knots`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ScalarTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ScalarTypeDefinitionSyntax<'src>>>,
}

/// Directives added to a scalar type.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ScalarTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ScalarTypeExtensionSyntax<'src>>>,
}

/// An object type: `type Ferry implements Vessel { … }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The implements interfaces, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_interfaces: Vec<Name<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<FieldDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ObjectTypeDefinitionSyntax<'src>>>,
}

/// Interfaces, directives or fields added to an object type.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The implements interfaces, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_interfaces: Vec<Name<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<FieldDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<ObjectTypeExtensionSyntax<'src>>>,
}

/// An interface: `interface Vessel { … }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InterfaceTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The implements interfaces, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_interfaces: Vec<Name<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<FieldDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InterfaceTypeDefinitionSyntax<'src>>>,
}

/// Interfaces, directives or fields added to an interface.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InterfaceTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The implements interfaces, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_interfaces: Vec<Name<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<FieldDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InterfaceTypeExtensionSyntax<'src>>>,
}

/// A field of an object type or an interface: `tide(day: Int): Tide`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FieldDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The arguments, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub arguments: Vec<InputValueDefinition<'src>>,
    /// The field type.
    pub field_type: TypeAnnotation<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<FieldDefinitionSyntax<'src>>>,
}

/// The definition of an argument or of an input field: `day: Int = 0`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputValueDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The value type.
    pub value_type: TypeAnnotation<'src>,
    /// The default value, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub default_value: Option<Value<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InputValueDefinitionSyntax<'src>>>,
}

/// A union: `union Craft = Ferry | Tug`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct UnionTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The members, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub members: Vec<Name<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<UnionTypeDefinitionSyntax<'src>>>,
}

/// Directives or members added to a union.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct UnionTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The members, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub members: Vec<Name<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<UnionTypeExtensionSyntax<'src>>>,
}

/// An enum: `enum Side { PORT STARBOARD }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The values, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub values: Vec<EnumValueDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<EnumTypeDefinitionSyntax<'src>>>,
}

/// Directives or values added to an enum.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The values, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub values: Vec<EnumValueDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<EnumTypeExtensionSyntax<'src>>>,
}

/// One value of an enum.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumValueDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
}

/// An input object type: `input Voyage { … }`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputObjectTypeDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<InputValueDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InputObjectTypeDefinitionSyntax<'src>>>,
}

/// Directives or fields added to an input object type.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputObjectTypeExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// The fields, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub fields: Vec<InputValueDefinition<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<InputObjectTypeExtensionSyntax<'src>>>,
}

/// A directive: `directive @cost(units: Int) repeatable on FIELD_DEFINITION`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveDefinition<'src> {
    /// The description, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub description: Option<StringValue<'src>>,
    /// The name.
    pub name: Name<'src>,
    /// The arguments, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub arguments: Vec<InputValueDefinition<'src>>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Whether `repeatable` is present.
    pub repeatable: bool,
    /// The locations, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub locations: Vec<DirectiveLocation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<DirectiveDefinitionSyntax<'src>>>,
}

/// Directives added to the definition of a directive.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveExtension<'src> {
    /// The name.
    pub name: Name<'src>,
    /// The directives, in source order.
    #[cfg_attr(feature = "serde", serde(default))]
    pub directives: Vec<DirectiveAnnotation<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<DirectiveExtensionSyntax<'src>>>,
}

/// One place where a directive may be used.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveLocation<'src> {
    /// The place.
    pub value: DirectiveLocationKind,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<DirectiveLocationSyntax<'src>>>,
}

/// The address of one element of a schema: `Port.tide(day:)`, `@cost`.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaCoordinate<'src> {
    /// Whether `@` is present.
    pub of_directive: bool,
    /// The name.
    pub name: Name<'src>,
    /// The member, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub member: Option<Name<'src>>,
    /// The argument, if there is one.
    #[cfg_attr(feature = "serde", serde(default))]
    pub argument: Option<Name<'src>>,
    /// Where it stands in the source. A node built in code has an empty span at 0.
    pub span: ByteSpan,
    /// Its own tokens, if the syntax layer is on.
    #[cfg_attr(feature = "serde", serde(default))]
    pub syntax: Option<Box<SchemaCoordinateSyntax<'src>>>,
}

/// Anything that stands at the top level of a document.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Definition<'src> {
    /// The root types of a schema: `schema { query: Root }`.
    SchemaDefinition(SchemaDefinition<'src>),
    /// The definition of a named type.
    TypeDefinition(TypeDefinition<'src>),
    /// A directive: `directive @cost(units: Int) repeatable on FIELD_DEFINITION`.
    DirectiveDefinition(DirectiveDefinition<'src>),
    /// Directives or root types added to the schema.
    SchemaExtension(SchemaExtension<'src>),
    /// An addition to a type that is defined elsewhere.
    TypeExtension(TypeExtension<'src>),
    /// A query, mutation or subscription: `query Tides($port: ID) { … }`, or only `{ … }`.
    OperationDefinition(OperationDefinition<'src>),
    /// A named fragment: `fragment Berths on Port { … }`.
    FragmentDefinition(FragmentDefinition<'src>),
    /// Directives added to the definition of a directive.
    DirectiveExtension(DirectiveExtension<'src>),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole<'src>),
}

/// One entry of a selection set.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Selection<'src> {
    /// A selected field: `high: tide(day: 1) { metres }`.
    Field(Field<'src>),
    /// The use of a named fragment: `...Berths`.
    FragmentSpread(FragmentSpread<'src>),
    /// A fragment with no name: `... on Ferry { seats }`.
    InlineFragment(InlineFragment<'src>),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole<'src>),
}

/// An input value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Value<'src> {
    /// A variable: `$port`.
    Variable(Variable<'src>),
    /// An integer literal, of any size.
    Int(IntValue<'src>),
    /// A literal with a fraction or an exponent.
    Float(FloatValue<'src>),
    /// A quoted string or a block string.
    String(StringValue<'src>),
    /// `true` or `false`.
    Boolean(BooleanValue<'src>),
    /// `null`.
    Null(NullValue<'src>),
    /// A member of an enum, by name.
    Enum(EnumValue<'src>),
    /// A list literal: `[1, 2]`.
    List(ListValue<'src>),
    /// An input object literal: `{ day: 1 }`.
    Object(ObjectValue<'src>),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole<'src>),
}

/// A reference to a type: `Port`, `[Port!]!`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeAnnotation<'src> {
    /// A reference to a type by its name.
    Named(NamedTypeAnnotation<'src>),
    /// A list of another type: `[Port]`.
    List(ListTypeAnnotation<'src>),
}

/// The definition of a named type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeDefinition<'src> {
    /// A scalar type: `scalar Knots`.
    Scalar(ScalarTypeDefinition<'src>),
    /// An object type: `type Ferry implements Vessel { … }`.
    Object(ObjectTypeDefinition<'src>),
    /// An interface: `interface Vessel { … }`.
    Interface(InterfaceTypeDefinition<'src>),
    /// A union: `union Craft = Ferry | Tug`.
    Union(UnionTypeDefinition<'src>),
    /// An enum: `enum Side { PORT STARBOARD }`.
    Enum(EnumTypeDefinition<'src>),
    /// An input object type: `input Voyage { … }`.
    InputObject(InputObjectTypeDefinition<'src>),
}

/// An addition to a type that is defined elsewhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum TypeExtension<'src> {
    /// Directives added to a scalar type.
    Scalar(ScalarTypeExtension<'src>),
    /// Interfaces, directives or fields added to an object type.
    Object(ObjectTypeExtension<'src>),
    /// Interfaces, directives or fields added to an interface.
    Interface(InterfaceTypeExtension<'src>),
    /// Directives or members added to a union.
    Union(UnionTypeExtension<'src>),
    /// Directives or values added to an enum.
    Enum(EnumTypeExtension<'src>),
    /// Directives or fields added to an input object type.
    InputObject(InputObjectTypeExtension<'src>),
}
