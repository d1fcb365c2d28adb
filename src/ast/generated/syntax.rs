// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use crate::ast::AstToken;

/// The tokens of [`Name`](crate::ast::Name) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct NameSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`TemplateHole`](crate::ast::TemplateHole) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TemplateHoleSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`OperationDefinition`](crate::ast::OperationDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct OperationDefinitionSyntax<'src> {
    /// `query`, `mutation`, `subscription`
    #[cfg_attr(feature = "serde", serde(default))]
    pub operation_type_keyword: Option<AstToken<'src>>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}

/// The tokens of [`VariableDefinition`](crate::ast::VariableDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct VariableDefinitionSyntax<'src> {
    /// `$`
    pub dollar: AstToken<'src>,
    /// `:`
    pub colon: AstToken<'src>,
    /// `=`
    #[cfg_attr(feature = "serde", serde(default))]
    pub equals: Option<AstToken<'src>>,
}

/// The tokens of [`SelectionSet`](crate::ast::SelectionSet) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SelectionSetSyntax<'src> {
    /// `{`
    pub open_brace: AstToken<'src>,
    /// `}`
    pub close_brace: AstToken<'src>,
}

/// The tokens of [`Field`](crate::ast::Field) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FieldSyntax<'src> {
    /// `:`
    #[cfg_attr(feature = "serde", serde(default))]
    pub colon: Option<AstToken<'src>>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}

/// The tokens of [`Argument`](crate::ast::Argument) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ArgumentSyntax<'src> {
    /// `:`
    pub colon: AstToken<'src>,
}

/// The tokens of [`FragmentSpread`](crate::ast::FragmentSpread) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FragmentSpreadSyntax<'src> {
    /// `...`
    pub ellipsis: AstToken<'src>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}

/// The tokens of [`InlineFragment`](crate::ast::InlineFragment) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InlineFragmentSyntax<'src> {
    /// `...`
    pub ellipsis: AstToken<'src>,
}

/// The tokens of [`FragmentDefinition`](crate::ast::FragmentDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FragmentDefinitionSyntax<'src> {
    /// `fragment`
    pub fragment_keyword: AstToken<'src>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}

/// The tokens of [`TypeCondition`](crate::ast::TypeCondition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct TypeConditionSyntax<'src> {
    /// `on`
    pub on_keyword: AstToken<'src>,
}

/// The tokens of [`DirectiveAnnotation`](crate::ast::DirectiveAnnotation) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveAnnotationSyntax<'src> {
    /// `@`
    pub at_sign: AstToken<'src>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}

/// The tokens of [`Variable`](crate::ast::Variable) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct VariableSyntax<'src> {
    /// `$`
    pub dollar: AstToken<'src>,
}

/// The tokens of [`IntValue`](crate::ast::IntValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct IntValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`FloatValue`](crate::ast::FloatValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FloatValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`StringValue`](crate::ast::StringValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct StringValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`BooleanValue`](crate::ast::BooleanValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct BooleanValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`NullValue`](crate::ast::NullValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct NullValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`EnumValue`](crate::ast::EnumValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumValueSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`ListValue`](crate::ast::ListValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ListValueSyntax<'src> {
    /// `[`
    pub open_bracket: AstToken<'src>,
    /// `]`
    pub close_bracket: AstToken<'src>,
}

/// The tokens of [`ObjectValue`](crate::ast::ObjectValue) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectValueSyntax<'src> {
    /// `{`
    pub open_brace: AstToken<'src>,
    /// `}`
    pub close_brace: AstToken<'src>,
}

/// The tokens of [`ObjectField`](crate::ast::ObjectField) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectFieldSyntax<'src> {
    /// `:`
    pub colon: AstToken<'src>,
}

/// The tokens of [`ListTypeAnnotation`](crate::ast::ListTypeAnnotation) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ListTypeAnnotationSyntax<'src> {
    /// `[`
    pub open_bracket: AstToken<'src>,
    /// `]`
    pub close_bracket: AstToken<'src>,
}

/// The tokens of [`SchemaDefinition`](crate::ast::SchemaDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaDefinitionSyntax<'src> {
    /// `schema`
    pub schema_keyword: AstToken<'src>,
    /// `{`
    pub open_brace: AstToken<'src>,
    /// `}`
    pub close_brace: AstToken<'src>,
}

/// The tokens of [`SchemaExtension`](crate::ast::SchemaExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `schema`
    pub schema_keyword: AstToken<'src>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`RootOperationTypeDefinition`](crate::ast::RootOperationTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct RootOperationTypeDefinitionSyntax<'src> {
    /// `query`, `mutation`, `subscription`
    pub operation_type_keyword: AstToken<'src>,
    /// `:`
    pub colon: AstToken<'src>,
}

/// The tokens of [`ScalarTypeDefinition`](crate::ast::ScalarTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ScalarTypeDefinitionSyntax<'src> {
    /// `scalar`
    pub scalar_keyword: AstToken<'src>,
}

/// The tokens of [`ScalarTypeExtension`](crate::ast::ScalarTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ScalarTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `scalar`
    pub scalar_keyword: AstToken<'src>,
}

/// The tokens of [`ObjectTypeDefinition`](crate::ast::ObjectTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectTypeDefinitionSyntax<'src> {
    /// `type`
    pub type_keyword: AstToken<'src>,
    /// `implements`
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_keyword: Option<AstToken<'src>>,
    /// The `&` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_ampersand: Option<AstToken<'src>>,
    /// Each `&` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub ampersands: Vec<AstToken<'src>>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`ObjectTypeExtension`](crate::ast::ObjectTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct ObjectTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `type`
    pub type_keyword: AstToken<'src>,
    /// `implements`
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_keyword: Option<AstToken<'src>>,
    /// The `&` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_ampersand: Option<AstToken<'src>>,
    /// Each `&` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub ampersands: Vec<AstToken<'src>>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`InterfaceTypeDefinition`](crate::ast::InterfaceTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InterfaceTypeDefinitionSyntax<'src> {
    /// `interface`
    pub interface_keyword: AstToken<'src>,
    /// `implements`
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_keyword: Option<AstToken<'src>>,
    /// The `&` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_ampersand: Option<AstToken<'src>>,
    /// Each `&` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub ampersands: Vec<AstToken<'src>>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`InterfaceTypeExtension`](crate::ast::InterfaceTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InterfaceTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `interface`
    pub interface_keyword: AstToken<'src>,
    /// `implements`
    #[cfg_attr(feature = "serde", serde(default))]
    pub implements_keyword: Option<AstToken<'src>>,
    /// The `&` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_ampersand: Option<AstToken<'src>>,
    /// Each `&` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub ampersands: Vec<AstToken<'src>>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`FieldDefinition`](crate::ast::FieldDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct FieldDefinitionSyntax<'src> {
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
    /// `:`
    pub colon: AstToken<'src>,
}

/// The tokens of [`InputValueDefinition`](crate::ast::InputValueDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputValueDefinitionSyntax<'src> {
    /// `:`
    pub colon: AstToken<'src>,
    /// `=`
    #[cfg_attr(feature = "serde", serde(default))]
    pub equals: Option<AstToken<'src>>,
}

/// The tokens of [`UnionTypeDefinition`](crate::ast::UnionTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct UnionTypeDefinitionSyntax<'src> {
    /// `union`
    pub union_keyword: AstToken<'src>,
    /// `=`
    #[cfg_attr(feature = "serde", serde(default))]
    pub equals: Option<AstToken<'src>>,
    /// The `|` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_pipe: Option<AstToken<'src>>,
    /// Each `|` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub pipes: Vec<AstToken<'src>>,
}

/// The tokens of [`UnionTypeExtension`](crate::ast::UnionTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct UnionTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `union`
    pub union_keyword: AstToken<'src>,
    /// `=`
    #[cfg_attr(feature = "serde", serde(default))]
    pub equals: Option<AstToken<'src>>,
    /// The `|` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_pipe: Option<AstToken<'src>>,
    /// Each `|` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub pipes: Vec<AstToken<'src>>,
}

/// The tokens of [`EnumTypeDefinition`](crate::ast::EnumTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumTypeDefinitionSyntax<'src> {
    /// `enum`
    pub enum_keyword: AstToken<'src>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`EnumTypeExtension`](crate::ast::EnumTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct EnumTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `enum`
    pub enum_keyword: AstToken<'src>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`InputObjectTypeDefinition`](crate::ast::InputObjectTypeDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputObjectTypeDefinitionSyntax<'src> {
    /// `input`
    pub input_keyword: AstToken<'src>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`InputObjectTypeExtension`](crate::ast::InputObjectTypeExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct InputObjectTypeExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `input`
    pub input_keyword: AstToken<'src>,
    /// `{`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_brace: Option<AstToken<'src>>,
    /// `}`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_brace: Option<AstToken<'src>>,
}

/// The tokens of [`DirectiveDefinition`](crate::ast::DirectiveDefinition) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveDefinitionSyntax<'src> {
    /// `directive`
    pub directive_keyword: AstToken<'src>,
    /// `@`
    pub at_sign: AstToken<'src>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
    /// `repeatable`
    #[cfg_attr(feature = "serde", serde(default))]
    pub repeatable_keyword: Option<AstToken<'src>>,
    /// `on`
    pub on_keyword: AstToken<'src>,
    /// The `|` before the first item.
    #[cfg_attr(feature = "serde", serde(default))]
    pub first_pipe: Option<AstToken<'src>>,
    /// Each `|` between two items.
    #[cfg_attr(feature = "serde", serde(default))]
    pub pipes: Vec<AstToken<'src>>,
}

/// The tokens of [`DirectiveExtension`](crate::ast::DirectiveExtension) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveExtensionSyntax<'src> {
    /// `extend`
    pub extend_keyword: AstToken<'src>,
    /// `directive`
    pub directive_keyword: AstToken<'src>,
    /// `@`
    pub at_sign: AstToken<'src>,
}

/// The tokens of [`DirectiveLocation`](crate::ast::DirectiveLocation) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct DirectiveLocationSyntax<'src> {
    /// The token.
    pub token: AstToken<'src>,
}

/// The tokens of [`SchemaCoordinate`](crate::ast::SchemaCoordinate) that belong to none of its children.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct SchemaCoordinateSyntax<'src> {
    /// `@`
    #[cfg_attr(feature = "serde", serde(default))]
    pub at_sign: Option<AstToken<'src>>,
    /// `.`
    #[cfg_attr(feature = "serde", serde(default))]
    pub dot: Option<AstToken<'src>>,
    /// `(`
    #[cfg_attr(feature = "serde", serde(default))]
    pub open_paren: Option<AstToken<'src>>,
    /// `:`
    #[cfg_attr(feature = "serde", serde(default))]
    pub colon: Option<AstToken<'src>>,
    /// `)`
    #[cfg_attr(feature = "serde", serde(default))]
    pub close_paren: Option<AstToken<'src>>,
}
