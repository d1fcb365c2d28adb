//! References to types. `!` is a field and not a wrapper, so `T!!` cannot be built.

use std::hash::{Hash, Hasher};

use super::{AstToken, ListTypeAnnotation, Name, NamedTypeAnnotation, TypeAnnotation};
use crate::syntax::ByteSpan;

/// Whether a type allows null.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Nullability<'src> {
    /// It has no `!`.
    #[default]
    Nullable,
    /// It has `!`.
    NonNull {
        /// The `!`, if the syntax layer is on.
        #[cfg_attr(feature = "serde", serde(default))]
        syntax: Option<Box<AstToken<'src>>>,
    },
}

impl Nullability<'_> {
    /// Whether the type has `!`.
    pub fn is_non_null(&self) -> bool {
        matches!(self, Self::NonNull { .. })
    }
}

impl PartialEq for Nullability<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.is_non_null() == other.is_non_null()
    }
}

impl Eq for Nullability<'_> {}

impl Hash for Nullability<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.is_non_null().hash(state);
    }
}

impl<'src> TypeAnnotation<'src> {
    /// Builds `Name`.
    pub fn named(name: Name<'src>) -> Self {
        let (nullability, span) = (Nullability::Nullable, ByteSpan::default());
        Self::Named(NamedTypeAnnotation { name, nullability, span })
    }

    /// Builds `[element]`.
    pub fn list(element: Self) -> Self {
        let (nullability, span) = (Nullability::Nullable, ByteSpan::default());
        let element_type = Box::new(element);
        Self::List(ListTypeAnnotation {
            element_type,
            nullability,
            brackets_span: span,
            span,
            syntax: None,
        })
    }

    /// The same type with `!`.
    #[must_use]
    pub fn non_null(mut self) -> Self {
        if !self.nullability().is_non_null() {
            *self.nullability_mut() = Nullability::NonNull { syntax: None };
        }
        self
    }

    /// Whether the type as a whole has `!`.
    pub fn nullability(&self) -> &Nullability<'src> {
        match self {
            Self::Named(named) => &named.nullability,
            Self::List(list) => &list.nullability,
        }
    }

    /// Lets the `!` of the type as a whole be changed.
    pub fn nullability_mut(&mut self) -> &mut Nullability<'src> {
        match self {
            Self::Named(named) => &mut named.nullability,
            Self::List(list) => &mut list.nullability,
        }
    }

    /// The name inside any brackets.
    pub fn innermost_name(&self) -> &Name<'src> {
        match self {
            Self::Named(named) => &named.name,
            Self::List(list) => list.element_type.innermost_name(),
        }
    }

    /// Whether the grammar requires a type here and a broken document lacks it.
    pub fn is_missing(&self) -> bool {
        matches!(self, Self::Named(named) if named.name.is_missing())
    }
}
