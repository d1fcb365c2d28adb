//! The parts of `into_owned` that are not generated.

use std::borrow::Cow;

use super::{AstToken, AstTokenTrivia, Nullability};

/// Frees a value from the source that it borrows.
pub(super) trait Detach {
    type Owned;

    fn detach(self) -> Self::Owned;
}

impl Detach for Cow<'_, str> {
    type Owned = Cow<'static, str>;

    fn detach(self) -> Cow<'static, str> {
        Cow::Owned(self.into_owned())
    }
}

impl<T: Detach> Detach for Option<T> {
    type Owned = Option<T::Owned>;

    fn detach(self) -> Self::Owned {
        self.map(T::detach)
    }
}

impl<T: Detach> Detach for Box<T> {
    type Owned = Box<T::Owned>;

    fn detach(self) -> Self::Owned {
        Box::new((*self).detach())
    }
}

impl<T: Detach> Detach for Vec<T> {
    type Owned = Vec<T::Owned>;

    fn detach(self) -> Self::Owned {
        self.into_iter().map(T::detach).collect()
    }
}

impl Detach for Nullability<'_> {
    type Owned = Nullability<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Nullable => Nullability::Nullable,
            Self::NonNull { syntax } => Nullability::NonNull { syntax: syntax.detach() },
        }
    }
}

impl Detach for AstToken<'_> {
    type Owned = AstToken<'static>;

    fn detach(self) -> Self::Owned {
        AstToken {
            text: self.text.detach(),
            span: self.span,
            leading_trivia: self.leading_trivia.detach(),
            line_end: self.line_end.detach(),
            origin: self.origin,
        }
    }
}

impl Detach for AstTokenTrivia<'_> {
    type Owned = AstTokenTrivia<'static>;

    fn detach(self) -> Self::Owned {
        match self {
            Self::Whitespace { text, span } => {
                AstTokenTrivia::Whitespace { text: text.detach(), span }
            }
            Self::Comment { value, span, follows } => {
                AstTokenTrivia::Comment { value: value.detach(), span, follows }
            }
            Self::Comma { span } => AstTokenTrivia::Comma { span },
            Self::Skipped { text, span } => AstTokenTrivia::Skipped { text: text.detach(), span },
        }
    }
}
