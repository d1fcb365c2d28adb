// Generated from syntax.ungram by `cargo xtask codegen`. Do not edit.

use std::fmt;

use crate::cst::node::{child, children, clone_subtree, token, tokens};
use crate::cst::{CstChildren, CstNode};
use crate::syntax::SyntaxKind::{self, *};
use crate::syntax::{SyntaxNode, SyntaxToken};

/// A whole GraphQL text: type-system definitions, executable definitions or both.
///
/// ```text
/// Document = Definition*
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Document {
    syntax: SyntaxNode,
}

impl Document {
    /// Each [`Definition`], in source order.
    pub fn definitions(&self) -> CstChildren<Definition> {
        children(&self.syntax)
    }
}

impl CstNode for Document {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DOCUMENT
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Document {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Document {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Anything that stands at the top level of a document.
///
/// ```text
/// Definition = SchemaDefinition | TypeDefinition | DirectiveDefinition | SchemaExtension | TypeExtension | OperationDefinition | FragmentDefinition | DirectiveExtension | TemplateHole
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Definition {
    /// The root types of a schema: `schema { query: Root }`.
    SchemaDefinition(SchemaDefinition),
    /// A scalar type: `scalar Knots`.
    ScalarTypeDefinition(ScalarTypeDefinition),
    /// An object type: `type Ferry implements Vessel { … }`.
    ObjectTypeDefinition(ObjectTypeDefinition),
    /// An interface: `interface Vessel { … }`.
    InterfaceTypeDefinition(InterfaceTypeDefinition),
    /// A union: `union Craft = Ferry | Tug`.
    UnionTypeDefinition(UnionTypeDefinition),
    /// An enum: `enum Side { PORT STARBOARD }`.
    EnumTypeDefinition(EnumTypeDefinition),
    /// An input object type: `input Voyage { … }`.
    InputObjectTypeDefinition(InputObjectTypeDefinition),
    /// A directive: `directive @cost(units: Int) repeatable on FIELD_DEFINITION`.
    DirectiveDefinition(DirectiveDefinition),
    /// Directives or root types added to the schema.
    SchemaExtension(SchemaExtension),
    /// Directives added to a scalar type.
    ScalarTypeExtension(ScalarTypeExtension),
    /// Interfaces, directives or fields added to an object type.
    ObjectTypeExtension(ObjectTypeExtension),
    /// Interfaces, directives or fields added to an interface.
    InterfaceTypeExtension(InterfaceTypeExtension),
    /// Directives or members added to a union.
    UnionTypeExtension(UnionTypeExtension),
    /// Directives or values added to an enum.
    EnumTypeExtension(EnumTypeExtension),
    /// Directives or fields added to an input object type.
    InputObjectTypeExtension(InputObjectTypeExtension),
    /// A query, mutation or subscription: `query Tides($port: ID) { … }`, or only `{ … }`.
    OperationDefinition(OperationDefinition),
    /// A named fragment: `fragment Berths on Port { … }`.
    FragmentDefinition(FragmentDefinition),
    /// Directives added to the definition of a directive.
    DirectiveExtension(DirectiveExtension),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole),
}

impl Definition {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::SchemaDefinition(_) => "SchemaDefinition",
            Self::ScalarTypeDefinition(_) => "ScalarTypeDefinition",
            Self::ObjectTypeDefinition(_) => "ObjectTypeDefinition",
            Self::InterfaceTypeDefinition(_) => "InterfaceTypeDefinition",
            Self::UnionTypeDefinition(_) => "UnionTypeDefinition",
            Self::EnumTypeDefinition(_) => "EnumTypeDefinition",
            Self::InputObjectTypeDefinition(_) => "InputObjectTypeDefinition",
            Self::DirectiveDefinition(_) => "DirectiveDefinition",
            Self::SchemaExtension(_) => "SchemaExtension",
            Self::ScalarTypeExtension(_) => "ScalarTypeExtension",
            Self::ObjectTypeExtension(_) => "ObjectTypeExtension",
            Self::InterfaceTypeExtension(_) => "InterfaceTypeExtension",
            Self::UnionTypeExtension(_) => "UnionTypeExtension",
            Self::EnumTypeExtension(_) => "EnumTypeExtension",
            Self::InputObjectTypeExtension(_) => "InputObjectTypeExtension",
            Self::OperationDefinition(_) => "OperationDefinition",
            Self::FragmentDefinition(_) => "FragmentDefinition",
            Self::DirectiveExtension(_) => "DirectiveExtension",
            Self::TemplateHole(_) => "TemplateHole",
        }
    }
}

impl From<SchemaDefinition> for Definition {
    fn from(node: SchemaDefinition) -> Self {
        Self::SchemaDefinition(node)
    }
}

impl From<ScalarTypeDefinition> for Definition {
    fn from(node: ScalarTypeDefinition) -> Self {
        Self::ScalarTypeDefinition(node)
    }
}

impl From<ObjectTypeDefinition> for Definition {
    fn from(node: ObjectTypeDefinition) -> Self {
        Self::ObjectTypeDefinition(node)
    }
}

impl From<InterfaceTypeDefinition> for Definition {
    fn from(node: InterfaceTypeDefinition) -> Self {
        Self::InterfaceTypeDefinition(node)
    }
}

impl From<UnionTypeDefinition> for Definition {
    fn from(node: UnionTypeDefinition) -> Self {
        Self::UnionTypeDefinition(node)
    }
}

impl From<EnumTypeDefinition> for Definition {
    fn from(node: EnumTypeDefinition) -> Self {
        Self::EnumTypeDefinition(node)
    }
}

impl From<InputObjectTypeDefinition> for Definition {
    fn from(node: InputObjectTypeDefinition) -> Self {
        Self::InputObjectTypeDefinition(node)
    }
}

impl From<DirectiveDefinition> for Definition {
    fn from(node: DirectiveDefinition) -> Self {
        Self::DirectiveDefinition(node)
    }
}

impl From<SchemaExtension> for Definition {
    fn from(node: SchemaExtension) -> Self {
        Self::SchemaExtension(node)
    }
}

impl From<ScalarTypeExtension> for Definition {
    fn from(node: ScalarTypeExtension) -> Self {
        Self::ScalarTypeExtension(node)
    }
}

impl From<ObjectTypeExtension> for Definition {
    fn from(node: ObjectTypeExtension) -> Self {
        Self::ObjectTypeExtension(node)
    }
}

impl From<InterfaceTypeExtension> for Definition {
    fn from(node: InterfaceTypeExtension) -> Self {
        Self::InterfaceTypeExtension(node)
    }
}

impl From<UnionTypeExtension> for Definition {
    fn from(node: UnionTypeExtension) -> Self {
        Self::UnionTypeExtension(node)
    }
}

impl From<EnumTypeExtension> for Definition {
    fn from(node: EnumTypeExtension) -> Self {
        Self::EnumTypeExtension(node)
    }
}

impl From<InputObjectTypeExtension> for Definition {
    fn from(node: InputObjectTypeExtension) -> Self {
        Self::InputObjectTypeExtension(node)
    }
}

impl From<OperationDefinition> for Definition {
    fn from(node: OperationDefinition) -> Self {
        Self::OperationDefinition(node)
    }
}

impl From<FragmentDefinition> for Definition {
    fn from(node: FragmentDefinition) -> Self {
        Self::FragmentDefinition(node)
    }
}

impl From<DirectiveExtension> for Definition {
    fn from(node: DirectiveExtension) -> Self {
        Self::DirectiveExtension(node)
    }
}

impl From<TemplateHole> for Definition {
    fn from(node: TemplateHole) -> Self {
        Self::TemplateHole(node)
    }
}

impl CstNode for Definition {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCHEMA_DEFINITION
                | SCALAR_TYPE_DEFINITION
                | OBJECT_TYPE_DEFINITION
                | INTERFACE_TYPE_DEFINITION
                | UNION_TYPE_DEFINITION
                | ENUM_TYPE_DEFINITION
                | INPUT_OBJECT_TYPE_DEFINITION
                | DIRECTIVE_DEFINITION
                | SCHEMA_EXTENSION
                | SCALAR_TYPE_EXTENSION
                | OBJECT_TYPE_EXTENSION
                | INTERFACE_TYPE_EXTENSION
                | UNION_TYPE_EXTENSION
                | ENUM_TYPE_EXTENSION
                | INPUT_OBJECT_TYPE_EXTENSION
                | OPERATION_DEFINITION
                | FRAGMENT_DEFINITION
                | DIRECTIVE_EXTENSION
                | TEMPLATE_HOLE
        )
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            SCHEMA_DEFINITION => Self::SchemaDefinition(SchemaDefinition { syntax }),
            SCALAR_TYPE_DEFINITION => Self::ScalarTypeDefinition(ScalarTypeDefinition { syntax }),
            OBJECT_TYPE_DEFINITION => Self::ObjectTypeDefinition(ObjectTypeDefinition { syntax }),
            INTERFACE_TYPE_DEFINITION => {
                Self::InterfaceTypeDefinition(InterfaceTypeDefinition { syntax })
            }
            UNION_TYPE_DEFINITION => Self::UnionTypeDefinition(UnionTypeDefinition { syntax }),
            ENUM_TYPE_DEFINITION => Self::EnumTypeDefinition(EnumTypeDefinition { syntax }),
            INPUT_OBJECT_TYPE_DEFINITION => {
                Self::InputObjectTypeDefinition(InputObjectTypeDefinition { syntax })
            }
            DIRECTIVE_DEFINITION => Self::DirectiveDefinition(DirectiveDefinition { syntax }),
            SCHEMA_EXTENSION => Self::SchemaExtension(SchemaExtension { syntax }),
            SCALAR_TYPE_EXTENSION => Self::ScalarTypeExtension(ScalarTypeExtension { syntax }),
            OBJECT_TYPE_EXTENSION => Self::ObjectTypeExtension(ObjectTypeExtension { syntax }),
            INTERFACE_TYPE_EXTENSION => {
                Self::InterfaceTypeExtension(InterfaceTypeExtension { syntax })
            }
            UNION_TYPE_EXTENSION => Self::UnionTypeExtension(UnionTypeExtension { syntax }),
            ENUM_TYPE_EXTENSION => Self::EnumTypeExtension(EnumTypeExtension { syntax }),
            INPUT_OBJECT_TYPE_EXTENSION => {
                Self::InputObjectTypeExtension(InputObjectTypeExtension { syntax })
            }
            OPERATION_DEFINITION => Self::OperationDefinition(OperationDefinition { syntax }),
            FRAGMENT_DEFINITION => Self::FragmentDefinition(FragmentDefinition { syntax }),
            DIRECTIVE_EXTENSION => Self::DirectiveExtension(DirectiveExtension { syntax }),
            TEMPLATE_HOLE => Self::TemplateHole(TemplateHole { syntax }),
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::SchemaDefinition(node) => &node.syntax,
            Self::ScalarTypeDefinition(node) => &node.syntax,
            Self::ObjectTypeDefinition(node) => &node.syntax,
            Self::InterfaceTypeDefinition(node) => &node.syntax,
            Self::UnionTypeDefinition(node) => &node.syntax,
            Self::EnumTypeDefinition(node) => &node.syntax,
            Self::InputObjectTypeDefinition(node) => &node.syntax,
            Self::DirectiveDefinition(node) => &node.syntax,
            Self::SchemaExtension(node) => &node.syntax,
            Self::ScalarTypeExtension(node) => &node.syntax,
            Self::ObjectTypeExtension(node) => &node.syntax,
            Self::InterfaceTypeExtension(node) => &node.syntax,
            Self::UnionTypeExtension(node) => &node.syntax,
            Self::EnumTypeExtension(node) => &node.syntax,
            Self::InputObjectTypeExtension(node) => &node.syntax,
            Self::OperationDefinition(node) => &node.syntax,
            Self::FragmentDefinition(node) => &node.syntax,
            Self::DirectiveExtension(node) => &node.syntax,
            Self::TemplateHole(node) => &node.syntax,
        }
    }
}

impl Definition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Definition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An identifier. Keywords are not reserved, so any of them can be one.
///
/// ```text
/// Name = '#ident'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    syntax: SyntaxNode,
}

impl Name {
    /// The ident token.
    pub fn ident_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, IDENT)
    }
}

impl CstNode for Name {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == NAME
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Name {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
///
/// ```text
/// TemplateHole = '#hole'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TemplateHole {
    syntax: SyntaxNode,
}

impl TemplateHole {
    /// The hole token.
    pub fn hole_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, HOLE)
    }
}

impl CstNode for TemplateHole {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == TEMPLATE_HOLE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl TemplateHole {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for TemplateHole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The string that documents a definition.
///
/// ```text
/// Description = description:StringValue
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Description {
    syntax: SyntaxNode,
}

impl Description {
    /// The [`StringValue`], which only broken text lacks.
    pub fn string_value(&self) -> Option<StringValue> {
        child(&self.syntax)
    }
}

impl CstNode for Description {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DESCRIPTION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Description {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Description {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A query, mutation or subscription: `query Tides($port: ID) { … }`, or only `{ … }`.
///
/// ```text
/// OperationDefinition = Description? OperationType? Name? VariableDefinitions? Directives? SelectionSet
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OperationDefinition {
    syntax: SyntaxNode,
}

impl OperationDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The [`OperationType`], if there is one.
    pub fn operation_type(&self) -> Option<OperationType> {
        child(&self.syntax)
    }

    /// The [`Name`], if there is one.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`VariableDefinitions`], if there is one.
    pub fn variable_definitions(&self) -> Option<VariableDefinitions> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`SelectionSet`], which only broken text lacks.
    pub fn selection_set(&self) -> Option<SelectionSet> {
        child(&self.syntax)
    }
}

impl CstNode for OperationDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OPERATION_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl OperationDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for OperationDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The keyword that says what an operation does.
///
/// ```text
/// OperationType = 'query' | 'mutation' | 'subscription'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OperationType {
    syntax: SyntaxNode,
}

impl OperationType {
    /// The `query` token.
    pub fn query_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, query_KW)
    }

    /// The `mutation` token.
    pub fn mutation_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, mutation_KW)
    }

    /// The `subscription` token.
    pub fn subscription_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, subscription_KW)
    }
}

impl CstNode for OperationType {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OPERATION_TYPE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl OperationType {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for OperationType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The variables that an operation or a fragment declares.
///
/// ```text
/// VariableDefinitions = '(' VariableDefinition* ')'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VariableDefinitions {
    syntax: SyntaxNode,
}

impl VariableDefinitions {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_PAREN)
    }

    /// Each [`VariableDefinition`], in source order.
    pub fn variable_definitions(&self) -> CstChildren<VariableDefinition> {
        children(&self.syntax)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_PAREN)
    }
}

impl CstNode for VariableDefinitions {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == VARIABLE_DEFINITIONS
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl VariableDefinitions {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for VariableDefinitions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The declaration of a variable: `$port: ID = 1`.
///
/// ```text
/// VariableDefinition = Description? variable:Variable ':' var_type:Type DefaultValue? Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct VariableDefinition {
    syntax: SyntaxNode,
}

impl VariableDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The [`Variable`], which only broken text lacks.
    pub fn variable(&self) -> Option<Variable> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`Type`], which only broken text lacks.
    pub fn ty(&self) -> Option<Type> {
        child(&self.syntax)
    }

    /// The [`DefaultValue`], if there is one.
    pub fn default_value(&self) -> Option<DefaultValue> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for VariableDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == VARIABLE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl VariableDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for VariableDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The constant used when an argument, input field or variable is not given.
///
/// ```text
/// DefaultValue = '=' default_value:Value
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DefaultValue {
    syntax: SyntaxNode,
}

impl DefaultValue {
    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, EQ)
    }

    /// The [`Value`], which only broken text lacks.
    pub fn value(&self) -> Option<Value> {
        child(&self.syntax)
    }
}

impl CstNode for DefaultValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DEFAULT_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl DefaultValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for DefaultValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The selections between a pair of braces. A federation field set has no braces.
///
/// ```text
/// SelectionSet = '{' Selection* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SelectionSet {
    syntax: SyntaxNode,
}

impl SelectionSet {
    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`Selection`], in source order.
    pub fn selections(&self) -> CstChildren<Selection> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for SelectionSet {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SELECTION_SET
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl SelectionSet {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for SelectionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// One entry of a selection set.
///
/// ```text
/// Selection = Field | FragmentSpread | InlineFragment | TemplateHole
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Selection {
    /// A selected field: `high: tide(day: 1) { metres }`.
    Field(Field),
    /// The use of a named fragment: `...Berths`.
    FragmentSpread(FragmentSpread),
    /// A fragment with no name: `... on Ferry { seats }`.
    InlineFragment(InlineFragment),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole),
}

impl Selection {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Field(_) => "Field",
            Self::FragmentSpread(_) => "FragmentSpread",
            Self::InlineFragment(_) => "InlineFragment",
            Self::TemplateHole(_) => "TemplateHole",
        }
    }
}

impl From<Field> for Selection {
    fn from(node: Field) -> Self {
        Self::Field(node)
    }
}

impl From<FragmentSpread> for Selection {
    fn from(node: FragmentSpread) -> Self {
        Self::FragmentSpread(node)
    }
}

impl From<InlineFragment> for Selection {
    fn from(node: InlineFragment) -> Self {
        Self::InlineFragment(node)
    }
}

impl From<TemplateHole> for Selection {
    fn from(node: TemplateHole) -> Self {
        Self::TemplateHole(node)
    }
}

impl CstNode for Selection {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(kind, FIELD | FRAGMENT_SPREAD | INLINE_FRAGMENT | TEMPLATE_HOLE)
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            FIELD => Self::Field(Field { syntax }),
            FRAGMENT_SPREAD => Self::FragmentSpread(FragmentSpread { syntax }),
            INLINE_FRAGMENT => Self::InlineFragment(InlineFragment { syntax }),
            TEMPLATE_HOLE => Self::TemplateHole(TemplateHole { syntax }),
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Field(node) => &node.syntax,
            Self::FragmentSpread(node) => &node.syntax,
            Self::InlineFragment(node) => &node.syntax,
            Self::TemplateHole(node) => &node.syntax,
        }
    }
}

impl Selection {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A selected field: `high: tide(day: 1) { metres }`.
///
/// ```text
/// Field = Alias? Name Arguments? Directives? SelectionSet?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    syntax: SyntaxNode,
}

impl Field {
    /// The [`Alias`], if there is one.
    pub fn alias(&self) -> Option<Alias> {
        child(&self.syntax)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Arguments`], if there is one.
    pub fn arguments(&self) -> Option<Arguments> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`SelectionSet`], if there is one.
    pub fn selection_set(&self) -> Option<SelectionSet> {
        child(&self.syntax)
    }
}

impl CstNode for Field {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FIELD
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Field {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The key under which a field appears in the response.
///
/// ```text
/// Alias = alias:Name ':'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Alias {
    syntax: SyntaxNode,
}

impl Alias {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }
}

impl CstNode for Alias {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ALIAS
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Alias {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Alias {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The arguments given to a field, a directive or a fragment.
///
/// ```text
/// Arguments = '(' Argument* ')'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Arguments {
    syntax: SyntaxNode,
}

impl Arguments {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_PAREN)
    }

    /// Each [`Argument`], in source order.
    pub fn arguments(&self) -> CstChildren<Argument> {
        children(&self.syntax)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_PAREN)
    }
}

impl CstNode for Arguments {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ARGUMENTS
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Arguments {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Arguments {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A named value given to a field, a directive or a fragment: `day: 1`.
///
/// ```text
/// Argument = Name ':' Value
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Argument {
    syntax: SyntaxNode,
}

impl Argument {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`Value`], which only broken text lacks.
    pub fn value(&self) -> Option<Value> {
        child(&self.syntax)
    }
}

impl CstNode for Argument {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ARGUMENT
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Argument {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Argument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The use of a named fragment: `...Berths`.
///
/// ```text
/// FragmentSpread = '...' FragmentName Arguments? Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FragmentSpread {
    syntax: SyntaxNode,
}

impl FragmentSpread {
    /// The `...` token.
    pub fn dotdotdot_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, SPREAD)
    }

    /// The [`FragmentName`], which only broken text lacks.
    pub fn fragment_name(&self) -> Option<FragmentName> {
        child(&self.syntax)
    }

    /// The [`Arguments`], if there is one.
    pub fn arguments(&self) -> Option<Arguments> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for FragmentSpread {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FRAGMENT_SPREAD
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FragmentSpread {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FragmentSpread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A fragment with no name: `... on Ferry { seats }`.
///
/// ```text
/// InlineFragment = '...' TypeCondition? Directives? SelectionSet
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InlineFragment {
    syntax: SyntaxNode,
}

impl InlineFragment {
    /// The `...` token.
    pub fn dotdotdot_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, SPREAD)
    }

    /// The [`TypeCondition`], if there is one.
    pub fn type_condition(&self) -> Option<TypeCondition> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`SelectionSet`], which only broken text lacks.
    pub fn selection_set(&self) -> Option<SelectionSet> {
        child(&self.syntax)
    }
}

impl CstNode for InlineFragment {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INLINE_FRAGMENT
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InlineFragment {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InlineFragment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A named fragment: `fragment Berths on Port { … }`.
///
/// ```text
/// FragmentDefinition = Description? 'fragment' FragmentName VariableDefinitions? TypeCondition Directives? SelectionSet
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FragmentDefinition {
    syntax: SyntaxNode,
}

impl FragmentDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `fragment` token.
    pub fn fragment_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, fragment_KW)
    }

    /// The [`FragmentName`], which only broken text lacks.
    pub fn fragment_name(&self) -> Option<FragmentName> {
        child(&self.syntax)
    }

    /// The [`VariableDefinitions`], if there is one.
    pub fn variable_definitions(&self) -> Option<VariableDefinitions> {
        child(&self.syntax)
    }

    /// The [`TypeCondition`], which only broken text lacks.
    pub fn type_condition(&self) -> Option<TypeCondition> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`SelectionSet`], which only broken text lacks.
    pub fn selection_set(&self) -> Option<SelectionSet> {
        child(&self.syntax)
    }
}

impl CstNode for FragmentDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FRAGMENT_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FragmentDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FragmentDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The name of a fragment, which is never `on`.
///
/// ```text
/// FragmentName = Name
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FragmentName {
    syntax: SyntaxNode,
}

impl FragmentName {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }
}

impl CstNode for FragmentName {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FRAGMENT_NAME
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FragmentName {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FragmentName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The type to which a fragment applies: `on Ferry`.
///
/// ```text
/// TypeCondition = 'on' named_type:NamedType
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TypeCondition {
    syntax: SyntaxNode,
}

impl TypeCondition {
    /// The `on` token.
    pub fn on_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, on_KW)
    }

    /// The [`NamedType`], which only broken text lacks.
    pub fn named_type(&self) -> Option<NamedType> {
        child(&self.syntax)
    }
}

impl CstNode for TypeCondition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == TYPE_CONDITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl TypeCondition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for TypeCondition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The directives applied to a node.
///
/// ```text
/// Directives = directives:Directive*
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Directives {
    syntax: SyntaxNode,
}

impl Directives {
    /// Each [`Directive`], in source order.
    pub fn directives(&self) -> CstChildren<Directive> {
        children(&self.syntax)
    }
}

impl CstNode for Directives {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVES
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Directives {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Directives {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The use of a directive: `@skip(if: $brief)`.
///
/// ```text
/// Directive = '@' Name Arguments?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Directive {
    syntax: SyntaxNode,
}

impl Directive {
    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, AT)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Arguments`], if there is one.
    pub fn arguments(&self) -> Option<Arguments> {
        child(&self.syntax)
    }
}

impl CstNode for Directive {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Directive {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Directive {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An input value.
///
/// ```text
/// Value = Variable | int:IntValue | float:FloatValue | string:StringValue | boolean:BooleanValue | null:NullValue | enum:EnumValue | list:ListValue | object:ObjectValue | TemplateHole
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Value {
    /// A variable: `$port`.
    Variable(Variable),
    /// An integer literal, of any size.
    IntValue(IntValue),
    /// A literal with a fraction or an exponent.
    FloatValue(FloatValue),
    /// A quoted string or a block string.
    StringValue(StringValue),
    /// `true` or `false`.
    BooleanValue(BooleanValue),
    /// `null`.
    NullValue(NullValue),
    /// A member of an enum, by name.
    EnumValue(EnumValue),
    /// A list literal: `[1, 2]`.
    ListValue(ListValue),
    /// An input object literal: `{ day: 1 }`.
    ObjectValue(ObjectValue),
    /// A JavaScript `${…}` in a template. It is kept as written, and never evaluated.
    TemplateHole(TemplateHole),
}

impl Value {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Variable(_) => "Variable",
            Self::IntValue(_) => "IntValue",
            Self::FloatValue(_) => "FloatValue",
            Self::StringValue(_) => "StringValue",
            Self::BooleanValue(_) => "BooleanValue",
            Self::NullValue(_) => "NullValue",
            Self::EnumValue(_) => "EnumValue",
            Self::ListValue(_) => "ListValue",
            Self::ObjectValue(_) => "ObjectValue",
            Self::TemplateHole(_) => "TemplateHole",
        }
    }
}

impl From<Variable> for Value {
    fn from(node: Variable) -> Self {
        Self::Variable(node)
    }
}

impl From<IntValue> for Value {
    fn from(node: IntValue) -> Self {
        Self::IntValue(node)
    }
}

impl From<FloatValue> for Value {
    fn from(node: FloatValue) -> Self {
        Self::FloatValue(node)
    }
}

impl From<StringValue> for Value {
    fn from(node: StringValue) -> Self {
        Self::StringValue(node)
    }
}

impl From<BooleanValue> for Value {
    fn from(node: BooleanValue) -> Self {
        Self::BooleanValue(node)
    }
}

impl From<NullValue> for Value {
    fn from(node: NullValue) -> Self {
        Self::NullValue(node)
    }
}

impl From<EnumValue> for Value {
    fn from(node: EnumValue) -> Self {
        Self::EnumValue(node)
    }
}

impl From<ListValue> for Value {
    fn from(node: ListValue) -> Self {
        Self::ListValue(node)
    }
}

impl From<ObjectValue> for Value {
    fn from(node: ObjectValue) -> Self {
        Self::ObjectValue(node)
    }
}

impl From<TemplateHole> for Value {
    fn from(node: TemplateHole) -> Self {
        Self::TemplateHole(node)
    }
}

impl CstNode for Value {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            VARIABLE
                | INT_VALUE
                | FLOAT_VALUE
                | STRING_VALUE
                | BOOLEAN_VALUE
                | NULL_VALUE
                | ENUM_VALUE
                | LIST_VALUE
                | OBJECT_VALUE
                | TEMPLATE_HOLE
        )
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            VARIABLE => Self::Variable(Variable { syntax }),
            INT_VALUE => Self::IntValue(IntValue { syntax }),
            FLOAT_VALUE => Self::FloatValue(FloatValue { syntax }),
            STRING_VALUE => Self::StringValue(StringValue { syntax }),
            BOOLEAN_VALUE => Self::BooleanValue(BooleanValue { syntax }),
            NULL_VALUE => Self::NullValue(NullValue { syntax }),
            ENUM_VALUE => Self::EnumValue(EnumValue { syntax }),
            LIST_VALUE => Self::ListValue(ListValue { syntax }),
            OBJECT_VALUE => Self::ObjectValue(ObjectValue { syntax }),
            TEMPLATE_HOLE => Self::TemplateHole(TemplateHole { syntax }),
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::Variable(node) => &node.syntax,
            Self::IntValue(node) => &node.syntax,
            Self::FloatValue(node) => &node.syntax,
            Self::StringValue(node) => &node.syntax,
            Self::BooleanValue(node) => &node.syntax,
            Self::NullValue(node) => &node.syntax,
            Self::EnumValue(node) => &node.syntax,
            Self::ListValue(node) => &node.syntax,
            Self::ObjectValue(node) => &node.syntax,
            Self::TemplateHole(node) => &node.syntax,
        }
    }
}

impl Value {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A variable: `$port`.
///
/// ```text
/// Variable = '$' Name
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Variable {
    syntax: SyntaxNode,
}

impl Variable {
    /// The `$` token.
    pub fn dollar_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, DOLLAR)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }
}

impl CstNode for Variable {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == VARIABLE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl Variable {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Variable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An integer literal, of any size.
///
/// ```text
/// IntValue = '#int'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct IntValue {
    syntax: SyntaxNode,
}

impl IntValue {
    /// The int token.
    pub fn int_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, INT)
    }
}

impl CstNode for IntValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INT_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl IntValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for IntValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A literal with a fraction or an exponent.
///
/// ```text
/// FloatValue = '#float'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FloatValue {
    syntax: SyntaxNode,
}

impl FloatValue {
    /// The float token.
    pub fn float_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FLOAT)
    }
}

impl CstNode for FloatValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FLOAT_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FloatValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FloatValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A quoted string or a block string.
///
/// ```text
/// StringValue = '#string'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct StringValue {
    syntax: SyntaxNode,
}

impl StringValue {
    /// The string token.
    pub fn string_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, STRING)
    }
}

impl CstNode for StringValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == STRING_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl StringValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for StringValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// `true` or `false`.
///
/// ```text
/// BooleanValue = 'true' | 'false'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct BooleanValue {
    syntax: SyntaxNode,
}

impl BooleanValue {
    /// The `true` token.
    pub fn true_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, true_KW)
    }

    /// The `false` token.
    pub fn false_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, false_KW)
    }
}

impl CstNode for BooleanValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == BOOLEAN_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl BooleanValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for BooleanValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// `null`.
///
/// ```text
/// NullValue = 'null'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NullValue {
    syntax: SyntaxNode,
}

impl NullValue {
    /// The `null` token.
    pub fn null_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, null_KW)
    }
}

impl CstNode for NullValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == NULL_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl NullValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for NullValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A member of an enum, by name.
///
/// ```text
/// EnumValue = Name
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumValue {
    syntax: SyntaxNode,
}

impl EnumValue {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }
}

impl CstNode for EnumValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ENUM_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl EnumValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for EnumValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A list literal: `[1, 2]`.
///
/// ```text
/// ListValue = '[' Value* ']'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ListValue {
    syntax: SyntaxNode,
}

impl ListValue {
    /// The `[` token.
    pub fn l_brack_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_BRACK)
    }

    /// Each [`Value`], in source order.
    pub fn values(&self) -> CstChildren<Value> {
        children(&self.syntax)
    }

    /// The `]` token.
    pub fn r_brack_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_BRACK)
    }
}

impl CstNode for ListValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == LIST_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ListValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ListValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An input object literal: `{ day: 1 }`.
///
/// ```text
/// ObjectValue = '{' fields:ObjectField* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ObjectValue {
    syntax: SyntaxNode,
}

impl ObjectValue {
    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`ObjectField`], in source order.
    pub fn object_fields(&self) -> CstChildren<ObjectField> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for ObjectValue {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OBJECT_VALUE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ObjectValue {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ObjectValue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// One entry of an input object literal.
///
/// ```text
/// ObjectField = Name ':' Value
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ObjectField {
    syntax: SyntaxNode,
}

impl ObjectField {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`Value`], which only broken text lacks.
    pub fn value(&self) -> Option<Value> {
        child(&self.syntax)
    }
}

impl CstNode for ObjectField {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OBJECT_FIELD
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ObjectField {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ObjectField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A reference to a type: `Port`, `[Port!]!`.
///
/// ```text
/// Type = named:NamedType | list:ListType | NonNullType
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Type {
    /// A reference to a type by its name.
    NamedType(NamedType),
    /// A list of another type: `[Port]`.
    ListType(ListType),
    /// A type that excludes null: `Port!`.
    NonNullType(NonNullType),
}

impl Type {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::NamedType(_) => "NamedType",
            Self::ListType(_) => "ListType",
            Self::NonNullType(_) => "NonNullType",
        }
    }
}

impl From<NamedType> for Type {
    fn from(node: NamedType) -> Self {
        Self::NamedType(node)
    }
}

impl From<ListType> for Type {
    fn from(node: ListType) -> Self {
        Self::ListType(node)
    }
}

impl From<NonNullType> for Type {
    fn from(node: NonNullType) -> Self {
        Self::NonNullType(node)
    }
}

impl CstNode for Type {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(kind, NAMED_TYPE | LIST_TYPE | NON_NULL_TYPE)
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            NAMED_TYPE => Self::NamedType(NamedType { syntax }),
            LIST_TYPE => Self::ListType(ListType { syntax }),
            NON_NULL_TYPE => Self::NonNullType(NonNullType { syntax }),
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::NamedType(node) => &node.syntax,
            Self::ListType(node) => &node.syntax,
            Self::NonNullType(node) => &node.syntax,
        }
    }
}

impl Type {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A reference to a type by its name.
///
/// ```text
/// NamedType = Name
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NamedType {
    syntax: SyntaxNode,
}

impl NamedType {
    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }
}

impl CstNode for NamedType {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == NAMED_TYPE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl NamedType {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for NamedType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A list of another type: `[Port]`.
///
/// ```text
/// ListType = '[' Type ']'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ListType {
    syntax: SyntaxNode,
}

impl ListType {
    /// The `[` token.
    pub fn l_brack_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_BRACK)
    }

    /// The [`Type`], which only broken text lacks.
    pub fn ty(&self) -> Option<Type> {
        child(&self.syntax)
    }

    /// The `]` token.
    pub fn r_brack_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_BRACK)
    }
}

impl CstNode for ListType {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == LIST_TYPE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ListType {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ListType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A type that excludes null: `Port!`.
///
/// ```text
/// NonNullType = (NamedType | ListType) '!'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct NonNullType {
    syntax: SyntaxNode,
}

impl NonNullType {
    /// The [`NamedType`], which only broken text lacks.
    pub fn named_type(&self) -> Option<NamedType> {
        child(&self.syntax)
    }

    /// The [`ListType`], which only broken text lacks.
    pub fn list_type(&self) -> Option<ListType> {
        child(&self.syntax)
    }

    /// The `!` token.
    pub fn excl_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, BANG)
    }
}

impl CstNode for NonNullType {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == NON_NULL_TYPE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl NonNullType {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for NonNullType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The root types of a schema: `schema { query: Root }`.
///
/// ```text
/// SchemaDefinition = Description? 'schema' Directives? '{' root_operations:RootOperationTypeDefinition* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SchemaDefinition {
    syntax: SyntaxNode,
}

impl SchemaDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `schema` token.
    pub fn schema_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, schema_KW)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`RootOperationTypeDefinition`], in source order.
    pub fn root_operation_type_definitions(&self) -> CstChildren<RootOperationTypeDefinition> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for SchemaDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SCHEMA_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl SchemaDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for SchemaDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives or root types added to the schema.
///
/// ```text
/// SchemaExtension = 'extend' 'schema' Directives? ('{' root_operations:RootOperationTypeDefinition* '}')?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SchemaExtension {
    syntax: SyntaxNode,
}

impl SchemaExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `schema` token.
    pub fn schema_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, schema_KW)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`RootOperationTypeDefinition`], in source order.
    pub fn root_operation_type_definitions(&self) -> CstChildren<RootOperationTypeDefinition> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for SchemaExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SCHEMA_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl SchemaExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for SchemaExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The root type of one kind of operation: `query: Root`.
///
/// ```text
/// RootOperationTypeDefinition = OperationType ':' named_type:NamedType
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct RootOperationTypeDefinition {
    syntax: SyntaxNode,
}

impl RootOperationTypeDefinition {
    /// The [`OperationType`], which only broken text lacks.
    pub fn operation_type(&self) -> Option<OperationType> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`NamedType`], which only broken text lacks.
    pub fn named_type(&self) -> Option<NamedType> {
        child(&self.syntax)
    }
}

impl CstNode for RootOperationTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ROOT_OPERATION_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl RootOperationTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for RootOperationTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The definition of a named type.
///
/// ```text
/// TypeDefinition = scalar:ScalarTypeDefinition | object:ObjectTypeDefinition | interface:InterfaceTypeDefinition | union:UnionTypeDefinition | enum:EnumTypeDefinition | input_object:InputObjectTypeDefinition
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeDefinition {
    /// A scalar type: `scalar Knots`.
    ScalarTypeDefinition(ScalarTypeDefinition),
    /// An object type: `type Ferry implements Vessel { … }`.
    ObjectTypeDefinition(ObjectTypeDefinition),
    /// An interface: `interface Vessel { … }`.
    InterfaceTypeDefinition(InterfaceTypeDefinition),
    /// A union: `union Craft = Ferry | Tug`.
    UnionTypeDefinition(UnionTypeDefinition),
    /// An enum: `enum Side { PORT STARBOARD }`.
    EnumTypeDefinition(EnumTypeDefinition),
    /// An input object type: `input Voyage { … }`.
    InputObjectTypeDefinition(InputObjectTypeDefinition),
}

impl TypeDefinition {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::ScalarTypeDefinition(_) => "ScalarTypeDefinition",
            Self::ObjectTypeDefinition(_) => "ObjectTypeDefinition",
            Self::InterfaceTypeDefinition(_) => "InterfaceTypeDefinition",
            Self::UnionTypeDefinition(_) => "UnionTypeDefinition",
            Self::EnumTypeDefinition(_) => "EnumTypeDefinition",
            Self::InputObjectTypeDefinition(_) => "InputObjectTypeDefinition",
        }
    }
}

impl From<ScalarTypeDefinition> for TypeDefinition {
    fn from(node: ScalarTypeDefinition) -> Self {
        Self::ScalarTypeDefinition(node)
    }
}

impl From<ObjectTypeDefinition> for TypeDefinition {
    fn from(node: ObjectTypeDefinition) -> Self {
        Self::ObjectTypeDefinition(node)
    }
}

impl From<InterfaceTypeDefinition> for TypeDefinition {
    fn from(node: InterfaceTypeDefinition) -> Self {
        Self::InterfaceTypeDefinition(node)
    }
}

impl From<UnionTypeDefinition> for TypeDefinition {
    fn from(node: UnionTypeDefinition) -> Self {
        Self::UnionTypeDefinition(node)
    }
}

impl From<EnumTypeDefinition> for TypeDefinition {
    fn from(node: EnumTypeDefinition) -> Self {
        Self::EnumTypeDefinition(node)
    }
}

impl From<InputObjectTypeDefinition> for TypeDefinition {
    fn from(node: InputObjectTypeDefinition) -> Self {
        Self::InputObjectTypeDefinition(node)
    }
}

impl CstNode for TypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCALAR_TYPE_DEFINITION
                | OBJECT_TYPE_DEFINITION
                | INTERFACE_TYPE_DEFINITION
                | UNION_TYPE_DEFINITION
                | ENUM_TYPE_DEFINITION
                | INPUT_OBJECT_TYPE_DEFINITION
        )
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            SCALAR_TYPE_DEFINITION => Self::ScalarTypeDefinition(ScalarTypeDefinition { syntax }),
            OBJECT_TYPE_DEFINITION => Self::ObjectTypeDefinition(ObjectTypeDefinition { syntax }),
            INTERFACE_TYPE_DEFINITION => {
                Self::InterfaceTypeDefinition(InterfaceTypeDefinition { syntax })
            }
            UNION_TYPE_DEFINITION => Self::UnionTypeDefinition(UnionTypeDefinition { syntax }),
            ENUM_TYPE_DEFINITION => Self::EnumTypeDefinition(EnumTypeDefinition { syntax }),
            INPUT_OBJECT_TYPE_DEFINITION => {
                Self::InputObjectTypeDefinition(InputObjectTypeDefinition { syntax })
            }
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::ScalarTypeDefinition(node) => &node.syntax,
            Self::ObjectTypeDefinition(node) => &node.syntax,
            Self::InterfaceTypeDefinition(node) => &node.syntax,
            Self::UnionTypeDefinition(node) => &node.syntax,
            Self::EnumTypeDefinition(node) => &node.syntax,
            Self::InputObjectTypeDefinition(node) => &node.syntax,
        }
    }
}

impl TypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for TypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An addition to a type that is defined elsewhere.
///
/// ```text
/// TypeExtension = scalar:ScalarTypeExtension | object:ObjectTypeExtension | interface:InterfaceTypeExtension | union:UnionTypeExtension | enum:EnumTypeExtension | input_object:InputObjectTypeExtension
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeExtension {
    /// Directives added to a scalar type.
    ScalarTypeExtension(ScalarTypeExtension),
    /// Interfaces, directives or fields added to an object type.
    ObjectTypeExtension(ObjectTypeExtension),
    /// Interfaces, directives or fields added to an interface.
    InterfaceTypeExtension(InterfaceTypeExtension),
    /// Directives or members added to a union.
    UnionTypeExtension(UnionTypeExtension),
    /// Directives or values added to an enum.
    EnumTypeExtension(EnumTypeExtension),
    /// Directives or fields added to an input object type.
    InputObjectTypeExtension(InputObjectTypeExtension),
}

impl TypeExtension {
    /// The name of the variant.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::ScalarTypeExtension(_) => "ScalarTypeExtension",
            Self::ObjectTypeExtension(_) => "ObjectTypeExtension",
            Self::InterfaceTypeExtension(_) => "InterfaceTypeExtension",
            Self::UnionTypeExtension(_) => "UnionTypeExtension",
            Self::EnumTypeExtension(_) => "EnumTypeExtension",
            Self::InputObjectTypeExtension(_) => "InputObjectTypeExtension",
        }
    }
}

impl From<ScalarTypeExtension> for TypeExtension {
    fn from(node: ScalarTypeExtension) -> Self {
        Self::ScalarTypeExtension(node)
    }
}

impl From<ObjectTypeExtension> for TypeExtension {
    fn from(node: ObjectTypeExtension) -> Self {
        Self::ObjectTypeExtension(node)
    }
}

impl From<InterfaceTypeExtension> for TypeExtension {
    fn from(node: InterfaceTypeExtension) -> Self {
        Self::InterfaceTypeExtension(node)
    }
}

impl From<UnionTypeExtension> for TypeExtension {
    fn from(node: UnionTypeExtension) -> Self {
        Self::UnionTypeExtension(node)
    }
}

impl From<EnumTypeExtension> for TypeExtension {
    fn from(node: EnumTypeExtension) -> Self {
        Self::EnumTypeExtension(node)
    }
}

impl From<InputObjectTypeExtension> for TypeExtension {
    fn from(node: InputObjectTypeExtension) -> Self {
        Self::InputObjectTypeExtension(node)
    }
}

impl CstNode for TypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        matches!(
            kind,
            SCALAR_TYPE_EXTENSION
                | OBJECT_TYPE_EXTENSION
                | INTERFACE_TYPE_EXTENSION
                | UNION_TYPE_EXTENSION
                | ENUM_TYPE_EXTENSION
                | INPUT_OBJECT_TYPE_EXTENSION
        )
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Some(match syntax.kind() {
            SCALAR_TYPE_EXTENSION => Self::ScalarTypeExtension(ScalarTypeExtension { syntax }),
            OBJECT_TYPE_EXTENSION => Self::ObjectTypeExtension(ObjectTypeExtension { syntax }),
            INTERFACE_TYPE_EXTENSION => {
                Self::InterfaceTypeExtension(InterfaceTypeExtension { syntax })
            }
            UNION_TYPE_EXTENSION => Self::UnionTypeExtension(UnionTypeExtension { syntax }),
            ENUM_TYPE_EXTENSION => Self::EnumTypeExtension(EnumTypeExtension { syntax }),
            INPUT_OBJECT_TYPE_EXTENSION => {
                Self::InputObjectTypeExtension(InputObjectTypeExtension { syntax })
            }
            _ => return None,
        })
    }

    fn syntax(&self) -> &SyntaxNode {
        match self {
            Self::ScalarTypeExtension(node) => &node.syntax,
            Self::ObjectTypeExtension(node) => &node.syntax,
            Self::InterfaceTypeExtension(node) => &node.syntax,
            Self::UnionTypeExtension(node) => &node.syntax,
            Self::EnumTypeExtension(node) => &node.syntax,
            Self::InputObjectTypeExtension(node) => &node.syntax,
        }
    }
}

impl TypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for TypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A scalar type: `scalar Knots`.
///
/// ```text
/// ScalarTypeDefinition = Description? 'scalar' Name Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ScalarTypeDefinition {
    syntax: SyntaxNode,
}

impl ScalarTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `scalar` token.
    pub fn scalar_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, scalar_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for ScalarTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SCALAR_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ScalarTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ScalarTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives added to a scalar type.
///
/// ```text
/// ScalarTypeExtension = 'extend' 'scalar' Name Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ScalarTypeExtension {
    syntax: SyntaxNode,
}

impl ScalarTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `scalar` token.
    pub fn scalar_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, scalar_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for ScalarTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SCALAR_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ScalarTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ScalarTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An object type: `type Ferry implements Vessel { … }`.
///
/// ```text
/// ObjectTypeDefinition = Description? 'type' Name ImplementsInterfaces? Directives? FieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ObjectTypeDefinition {
    syntax: SyntaxNode,
}

impl ObjectTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `type` token.
    pub fn type_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, type_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ImplementsInterfaces`], if there is one.
    pub fn implements_interfaces(&self) -> Option<ImplementsInterfaces> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`FieldsDefinition`], if there is one.
    pub fn fields_definition(&self) -> Option<FieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for ObjectTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OBJECT_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ObjectTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ObjectTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Interfaces, directives or fields added to an object type.
///
/// ```text
/// ObjectTypeExtension = 'extend' 'type' Name ImplementsInterfaces? Directives? FieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ObjectTypeExtension {
    syntax: SyntaxNode,
}

impl ObjectTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `type` token.
    pub fn type_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, type_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ImplementsInterfaces`], if there is one.
    pub fn implements_interfaces(&self) -> Option<ImplementsInterfaces> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`FieldsDefinition`], if there is one.
    pub fn fields_definition(&self) -> Option<FieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for ObjectTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == OBJECT_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ObjectTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ObjectTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An interface: `interface Vessel { … }`.
///
/// ```text
/// InterfaceTypeDefinition = Description? 'interface' Name ImplementsInterfaces? Directives? FieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InterfaceTypeDefinition {
    syntax: SyntaxNode,
}

impl InterfaceTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `interface` token.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, interface_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ImplementsInterfaces`], if there is one.
    pub fn implements_interfaces(&self) -> Option<ImplementsInterfaces> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`FieldsDefinition`], if there is one.
    pub fn fields_definition(&self) -> Option<FieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for InterfaceTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INTERFACE_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InterfaceTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InterfaceTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Interfaces, directives or fields added to an interface.
///
/// ```text
/// InterfaceTypeExtension = 'extend' 'interface' Name ImplementsInterfaces? Directives? FieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InterfaceTypeExtension {
    syntax: SyntaxNode,
}

impl InterfaceTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `interface` token.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, interface_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ImplementsInterfaces`], if there is one.
    pub fn implements_interfaces(&self) -> Option<ImplementsInterfaces> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`FieldsDefinition`], if there is one.
    pub fn fields_definition(&self) -> Option<FieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for InterfaceTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INTERFACE_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InterfaceTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InterfaceTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The interfaces that a type implements.
///
/// ```text
/// ImplementsInterfaces = 'implements' '&'? implements_interfaces:NamedType ('&' NamedType)*
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ImplementsInterfaces {
    syntax: SyntaxNode,
}

impl ImplementsInterfaces {
    /// The `implements` token.
    pub fn implements_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, implements_KW)
    }

    /// Each [`NamedType`], in source order.
    pub fn named_types(&self) -> CstChildren<NamedType> {
        children(&self.syntax)
    }

    /// Each `&`.
    pub fn amp_tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        tokens(&self.syntax, AMP)
    }
}

impl CstNode for ImplementsInterfaces {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == IMPLEMENTS_INTERFACES
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ImplementsInterfaces {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ImplementsInterfaces {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The fields of an object type or an interface.
///
/// ```text
/// FieldsDefinition = '{' fields:FieldDefinition* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldsDefinition {
    syntax: SyntaxNode,
}

impl FieldsDefinition {
    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`FieldDefinition`], in source order.
    pub fn field_definitions(&self) -> CstChildren<FieldDefinition> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for FieldsDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FIELDS_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FieldsDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FieldsDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A field of an object type or an interface: `tide(day: Int): Tide`.
///
/// ```text
/// FieldDefinition = Description? Name ArgumentsDefinition? ':' field_type:Type Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct FieldDefinition {
    syntax: SyntaxNode,
}

impl FieldDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ArgumentsDefinition`], if there is one.
    pub fn arguments_definition(&self) -> Option<ArgumentsDefinition> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`Type`], which only broken text lacks.
    pub fn ty(&self) -> Option<Type> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for FieldDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == FIELD_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl FieldDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for FieldDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The arguments that a field or a directive takes.
///
/// ```text
/// ArgumentsDefinition = '(' arguments:InputValueDefinition* ')'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ArgumentsDefinition {
    syntax: SyntaxNode,
}

impl ArgumentsDefinition {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_PAREN)
    }

    /// Each [`InputValueDefinition`], in source order.
    pub fn input_value_definitions(&self) -> CstChildren<InputValueDefinition> {
        children(&self.syntax)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_PAREN)
    }
}

impl CstNode for ArgumentsDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ARGUMENTS_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl ArgumentsDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for ArgumentsDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The definition of an argument or of an input field: `day: Int = 0`.
///
/// ```text
/// InputValueDefinition = Description? Name ':' value_type:Type DefaultValue? Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InputValueDefinition {
    syntax: SyntaxNode,
}

impl InputValueDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The [`Type`], which only broken text lacks.
    pub fn ty(&self) -> Option<Type> {
        child(&self.syntax)
    }

    /// The [`DefaultValue`], if there is one.
    pub fn default_value(&self) -> Option<DefaultValue> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for InputValueDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INPUT_VALUE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InputValueDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InputValueDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A union: `union Craft = Ferry | Tug`.
///
/// ```text
/// UnionTypeDefinition = Description? 'union' Name Directives? UnionMemberTypes?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnionTypeDefinition {
    syntax: SyntaxNode,
}

impl UnionTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `union` token.
    pub fn union_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, union_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`UnionMemberTypes`], if there is one.
    pub fn union_member_types(&self) -> Option<UnionMemberTypes> {
        child(&self.syntax)
    }
}

impl CstNode for UnionTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == UNION_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl UnionTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for UnionTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives or members added to a union.
///
/// ```text
/// UnionTypeExtension = 'extend' 'union' Name Directives? UnionMemberTypes?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnionTypeExtension {
    syntax: SyntaxNode,
}

impl UnionTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `union` token.
    pub fn union_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, union_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`UnionMemberTypes`], if there is one.
    pub fn union_member_types(&self) -> Option<UnionMemberTypes> {
        child(&self.syntax)
    }
}

impl CstNode for UnionTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == UNION_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl UnionTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for UnionTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The members of a union.
///
/// ```text
/// UnionMemberTypes = '=' '|'? members:NamedType ('|' NamedType)*
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnionMemberTypes {
    syntax: SyntaxNode,
}

impl UnionMemberTypes {
    /// The `=` token.
    pub fn eq_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, EQ)
    }

    /// Each [`NamedType`], in source order.
    pub fn named_types(&self) -> CstChildren<NamedType> {
        children(&self.syntax)
    }

    /// Each `|`.
    pub fn pipe_tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        tokens(&self.syntax, PIPE)
    }
}

impl CstNode for UnionMemberTypes {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == UNION_MEMBER_TYPES
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl UnionMemberTypes {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for UnionMemberTypes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An enum: `enum Side { PORT STARBOARD }`.
///
/// ```text
/// EnumTypeDefinition = Description? 'enum' Name Directives? EnumValuesDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumTypeDefinition {
    syntax: SyntaxNode,
}

impl EnumTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `enum` token.
    pub fn enum_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, enum_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`EnumValuesDefinition`], if there is one.
    pub fn enum_values_definition(&self) -> Option<EnumValuesDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for EnumTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ENUM_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl EnumTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for EnumTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives or values added to an enum.
///
/// ```text
/// EnumTypeExtension = 'extend' 'enum' Name Directives? EnumValuesDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumTypeExtension {
    syntax: SyntaxNode,
}

impl EnumTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `enum` token.
    pub fn enum_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, enum_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`EnumValuesDefinition`], if there is one.
    pub fn enum_values_definition(&self) -> Option<EnumValuesDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for EnumTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ENUM_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl EnumTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for EnumTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The values of an enum.
///
/// ```text
/// EnumValuesDefinition = '{' values:EnumValueDefinition* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumValuesDefinition {
    syntax: SyntaxNode,
}

impl EnumValuesDefinition {
    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`EnumValueDefinition`], in source order.
    pub fn enum_value_definitions(&self) -> CstChildren<EnumValueDefinition> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for EnumValuesDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ENUM_VALUES_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl EnumValuesDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for EnumValuesDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// One value of an enum.
///
/// ```text
/// EnumValueDefinition = Description? EnumValue Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct EnumValueDefinition {
    syntax: SyntaxNode,
}

impl EnumValueDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The [`EnumValue`], which only broken text lacks.
    pub fn enum_value(&self) -> Option<EnumValue> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for EnumValueDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == ENUM_VALUE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl EnumValueDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for EnumValueDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// An input object type: `input Voyage { … }`.
///
/// ```text
/// InputObjectTypeDefinition = Description? 'input' Name Directives? InputFieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InputObjectTypeDefinition {
    syntax: SyntaxNode,
}

impl InputObjectTypeDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `input` token.
    pub fn input_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, input_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`InputFieldsDefinition`], if there is one.
    pub fn input_fields_definition(&self) -> Option<InputFieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for InputObjectTypeDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INPUT_OBJECT_TYPE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InputObjectTypeDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InputObjectTypeDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives or fields added to an input object type.
///
/// ```text
/// InputObjectTypeExtension = 'extend' 'input' Name Directives? InputFieldsDefinition?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InputObjectTypeExtension {
    syntax: SyntaxNode,
}

impl InputObjectTypeExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `input` token.
    pub fn input_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, input_KW)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The [`InputFieldsDefinition`], if there is one.
    pub fn input_fields_definition(&self) -> Option<InputFieldsDefinition> {
        child(&self.syntax)
    }
}

impl CstNode for InputObjectTypeExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INPUT_OBJECT_TYPE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InputObjectTypeExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InputObjectTypeExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The fields of an input object type.
///
/// ```text
/// InputFieldsDefinition = '{' fields:InputValueDefinition* '}'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct InputFieldsDefinition {
    syntax: SyntaxNode,
}

impl InputFieldsDefinition {
    /// The `{` token.
    pub fn l_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_CURLY)
    }

    /// Each [`InputValueDefinition`], in source order.
    pub fn input_value_definitions(&self) -> CstChildren<InputValueDefinition> {
        children(&self.syntax)
    }

    /// The `}` token.
    pub fn r_curly_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_CURLY)
    }
}

impl CstNode for InputFieldsDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == INPUT_FIELDS_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl InputFieldsDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for InputFieldsDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// A directive: `directive @cost(units: Int) repeatable on FIELD_DEFINITION`.
///
/// ```text
/// DirectiveDefinition = Description? 'directive' '@' Name ArgumentsDefinition? Directives? repeatable:'repeatable'? 'on' DirectiveLocations
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DirectiveDefinition {
    syntax: SyntaxNode,
}

impl DirectiveDefinition {
    /// The [`Description`], if there is one.
    pub fn description(&self) -> Option<Description> {
        child(&self.syntax)
    }

    /// The `directive` token.
    pub fn directive_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, directive_KW)
    }

    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, AT)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`ArgumentsDefinition`], if there is one.
    pub fn arguments_definition(&self) -> Option<ArgumentsDefinition> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }

    /// The `repeatable` token.
    pub fn repeatable_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, repeatable_KW)
    }

    /// The `on` token.
    pub fn on_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, on_KW)
    }

    /// The [`DirectiveLocations`], which only broken text lacks.
    pub fn directive_locations(&self) -> Option<DirectiveLocations> {
        child(&self.syntax)
    }
}

impl CstNode for DirectiveDefinition {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_DEFINITION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl DirectiveDefinition {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for DirectiveDefinition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// Directives added to the definition of a directive.
///
/// ```text
/// DirectiveExtension = 'extend' 'directive' '@' Name Directives?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DirectiveExtension {
    syntax: SyntaxNode,
}

impl DirectiveExtension {
    /// The `extend` token.
    pub fn extend_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, extend_KW)
    }

    /// The `directive` token.
    pub fn directive_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, directive_KW)
    }

    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, AT)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`Directives`], if there is one.
    pub fn directives(&self) -> Option<Directives> {
        child(&self.syntax)
    }
}

impl CstNode for DirectiveExtension {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_EXTENSION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl DirectiveExtension {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for DirectiveExtension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The places where a directive may be used.
///
/// ```text
/// DirectiveLocations = '|'? locations:DirectiveLocation ('|' DirectiveLocation)*
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DirectiveLocations {
    syntax: SyntaxNode,
}

impl DirectiveLocations {
    /// Each [`DirectiveLocation`], in source order.
    pub fn directive_locations(&self) -> CstChildren<DirectiveLocation> {
        children(&self.syntax)
    }

    /// Each `|`.
    pub fn pipe_tokens(&self) -> impl Iterator<Item = SyntaxToken> + use<> {
        tokens(&self.syntax, PIPE)
    }
}

impl CstNode for DirectiveLocations {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_LOCATIONS
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl DirectiveLocations {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for DirectiveLocations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// One place where a directive may be used.
///
/// ```text
/// DirectiveLocation = 'QUERY' | 'MUTATION' | 'SUBSCRIPTION' | 'FIELD' | 'FRAGMENT_DEFINITION' | 'FRAGMENT_SPREAD' | 'INLINE_FRAGMENT' | 'VARIABLE_DEFINITION' | 'SCHEMA' | 'SCALAR' | 'OBJECT' | 'FIELD_DEFINITION' | 'ARGUMENT_DEFINITION' | 'INTERFACE' | 'UNION' | 'ENUM' | 'ENUM_VALUE' | 'INPUT_OBJECT' | 'INPUT_FIELD_DEFINITION' | 'DIRECTIVE_DEFINITION' | 'FRAGMENT_VARIABLE_DEFINITION'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct DirectiveLocation {
    syntax: SyntaxNode,
}

impl DirectiveLocation {
    /// The `QUERY` token.
    pub fn query_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, QUERY_KW)
    }

    /// The `MUTATION` token.
    pub fn mutation_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, MUTATION_KW)
    }

    /// The `SUBSCRIPTION` token.
    pub fn subscription_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, SUBSCRIPTION_KW)
    }

    /// The `FIELD` token.
    pub fn field_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FIELD_KW)
    }

    /// The `FRAGMENT_DEFINITION` token.
    pub fn fragment_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FRAGMENT_DEFINITION_KW)
    }

    /// The `FRAGMENT_SPREAD` token.
    pub fn fragment_spread_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FRAGMENT_SPREAD_KW)
    }

    /// The `INLINE_FRAGMENT` token.
    pub fn inline_fragment_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, INLINE_FRAGMENT_KW)
    }

    /// The `VARIABLE_DEFINITION` token.
    pub fn variable_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, VARIABLE_DEFINITION_KW)
    }

    /// The `SCHEMA` token.
    pub fn schema_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, SCHEMA_KW)
    }

    /// The `SCALAR` token.
    pub fn scalar_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, SCALAR_KW)
    }

    /// The `OBJECT` token.
    pub fn object_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, OBJECT_KW)
    }

    /// The `FIELD_DEFINITION` token.
    pub fn field_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FIELD_DEFINITION_KW)
    }

    /// The `ARGUMENT_DEFINITION` token.
    pub fn argument_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, ARGUMENT_DEFINITION_KW)
    }

    /// The `INTERFACE` token.
    pub fn interface_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, INTERFACE_KW)
    }

    /// The `UNION` token.
    pub fn union_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, UNION_KW)
    }

    /// The `ENUM` token.
    pub fn enum_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, ENUM_KW)
    }

    /// The `ENUM_VALUE` token.
    pub fn enum_value_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, ENUM_VALUE_KW)
    }

    /// The `INPUT_OBJECT` token.
    pub fn input_object_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, INPUT_OBJECT_KW)
    }

    /// The `INPUT_FIELD_DEFINITION` token.
    pub fn input_field_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, INPUT_FIELD_DEFINITION_KW)
    }

    /// The `DIRECTIVE_DEFINITION` token.
    pub fn directive_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, DIRECTIVE_DEFINITION_KW)
    }

    /// The `FRAGMENT_VARIABLE_DEFINITION` token.
    pub fn fragment_variable_definition_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, FRAGMENT_VARIABLE_DEFINITION_KW)
    }
}

impl CstNode for DirectiveLocation {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == DIRECTIVE_LOCATION
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl DirectiveLocation {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for DirectiveLocation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The address of one element of a schema: `Port.tide(day:)`, `@cost`.
///
/// ```text
/// SchemaCoordinate = of_directive:'@'? Name CoordinateMember? CoordinateArgument?
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct SchemaCoordinate {
    syntax: SyntaxNode,
}

impl SchemaCoordinate {
    /// The `@` token.
    pub fn at_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, AT)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The [`CoordinateMember`], if there is one.
    pub fn coordinate_member(&self) -> Option<CoordinateMember> {
        child(&self.syntax)
    }

    /// The [`CoordinateArgument`], if there is one.
    pub fn coordinate_argument(&self) -> Option<CoordinateArgument> {
        child(&self.syntax)
    }
}

impl CstNode for SchemaCoordinate {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == SCHEMA_COORDINATE
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl SchemaCoordinate {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for SchemaCoordinate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The field or enum value that a schema coordinate names.
///
/// ```text
/// CoordinateMember = '.' member:Name
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CoordinateMember {
    syntax: SyntaxNode,
}

impl CoordinateMember {
    /// The `.` token.
    pub fn dot_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, DOT)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }
}

impl CstNode for CoordinateMember {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == COORDINATE_MEMBER
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl CoordinateMember {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for CoordinateMember {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}

/// The argument that a schema coordinate names.
///
/// ```text
/// CoordinateArgument = '(' argument:Name ':' ')'
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct CoordinateArgument {
    syntax: SyntaxNode,
}

impl CoordinateArgument {
    /// The `(` token.
    pub fn l_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, L_PAREN)
    }

    /// The [`Name`], which only broken text lacks.
    pub fn name(&self) -> Option<Name> {
        child(&self.syntax)
    }

    /// The `:` token.
    pub fn colon_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, COLON)
    }

    /// The `)` token.
    pub fn r_paren_token(&self) -> Option<SyntaxToken> {
        token(&self.syntax, R_PAREN)
    }
}

impl CstNode for CoordinateArgument {
    fn can_cast(kind: SyntaxKind) -> bool {
        kind == COORDINATE_ARGUMENT
    }

    fn cast(syntax: SyntaxNode) -> Option<Self> {
        Self::can_cast(syntax.kind()).then_some(Self { syntax })
    }

    fn syntax(&self) -> &SyntaxNode {
        &self.syntax
    }
}

impl CoordinateArgument {
    /// The text of the node, as written.
    pub fn source_string(&self) -> String {
        self.to_string()
    }

    /// A copy that is the root of its own tree, and so starts at offset 0.
    pub fn clone_subtree(&self) -> Self {
        clone_subtree(self)
    }
}

impl fmt::Display for CoordinateArgument {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.syntax().fmt(f)
    }
}
