//! The stable code of each kind of diagnostic.

use std::fmt;

macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// What a [`Diagnostic`](crate::Diagnostic) is about. Codes are stable; messages are not.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum DiagnosticCode {
            $($(#[$doc])* #[doc = concat!("\n\n`", $name, "`")] $variant,)*
        }

        impl DiagnosticCode {
            /// The name shown in reports, such as `unclosed-bracket`.
            pub const fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

codes! {
    /// A character that starts no token.
    UnexpectedCharacter = "unexpected-character",
    /// A string between `'`.
    SingleQuotedString = "single-quoted-string",
    /// A string between typographic quotes.
    CurlyQuotedString = "curly-quoted-string",
    /// A string or block string with no closing quotes.
    UnterminatedString = "unterminated-string",
    /// A `${` with no `}`.
    UnterminatedHole = "unterminated-hole",
    /// A `\` sequence that stands for no character.
    InvalidEscape = "invalid-escape",
    /// A malformed number, or one that runs into a name.
    InvalidNumber = "invalid-number",
    /// A token that the grammar does not allow here, or the lack of one that it needs.
    UnexpectedToken = "unexpected-token",
    /// A `{`, `(` or `[` that is never closed.
    UnclosedBracket = "unclosed-bracket",
    /// Brackets that need at least one item and have none.
    EmptyList = "empty-list",
    /// A word that is close to the keyword needed here.
    MisspeltKeyword = "misspelt-keyword",
    /// A name that is not a directive location.
    UnknownDirectiveLocation = "unknown-directive-location",
    /// A fragment named `on`, or an enum value named `true`, `false` or `null`.
    ReservedName = "reserved-name",
    /// Interfaces with no `&` between them.
    MissingAmpersand = "missing-ampersand",
    /// A description on an extension, on a query with no keyword, or on nothing.
    MisplacedDescription = "misplaced-description",
    /// A variable in a default value or in a type-system directive.
    VariableInConstant = "variable-in-constant",
    /// An extension that adds nothing.
    EmptyExtension = "empty-extension",
    /// A text with no definitions. Editors and formatters may want to tolerate it.
    EmptyDocument = "empty-document",
    /// A definition that [`DocumentKind`](crate::DocumentKind) excludes.
    WrongDocumentKind = "wrong-document-kind",
    /// Syntax from a later edition than the one selected.
    NewerSyntax = "newer-syntax",
    /// Fragment arguments, which are not enabled.
    FragmentArguments = "fragment-arguments",
    /// A warning: an integer outside the 32 bits of `Int`.
    IntOverflow = "int-overflow",
    /// A warning: a float too large for 64 bits.
    FloatOverflow = "float-overflow",
    /// Nesting past the limit.
    DepthLimit = "depth-limit",
    /// A source past the size limit.
    SizeLimit = "size-limit",
    /// More tokens than the limit.
    TokenLimit = "token-limit",
    /// From a workspace: a type that nothing defines.
    UnknownType = "unknown-type",
    /// From a workspace: a field that its type or input type lacks.
    UnknownField = "unknown-field",
    /// From a workspace: an argument that its field, directive or fragment does not take.
    UnknownArgument = "unknown-argument",
    /// From a workspace: a value that its enum lacks.
    UnknownEnumValue = "unknown-enum-value",
    /// From a workspace: a fragment that nothing defines.
    UnknownFragment = "unknown-fragment",
    /// From a workspace: a variable that its operation does not declare.
    UnknownVariable = "unknown-variable",
    /// Further diagnostics were left out. It is an error if any of them is.
    TooManyDiagnostics = "too-many-diagnostics",
    /// From a rule of the user's own: see [`Diagnostic::custom`](crate::Diagnostic::custom).
    Custom = "custom",
}

impl fmt::Display for DiagnosticCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}
