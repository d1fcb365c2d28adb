//! Declares a struct of settings that can gain more without breaking anyone.

/// Declares each setting once: its field, its `with_*` method and its default.
macro_rules! settings {
    (
        $(#[$summary:meta])*
        $name:ident { $($(#[$doc:meta])* $field:ident / $with:ident: $ty:ty = $default:expr,)* }
    ) => {
        $(#[$summary])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$doc])* pub $field: $ty,)*
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($field: $default,)* }
            }
        }

        impl $name {
            $(
                #[doc = concat!("Sets [`", stringify!($field), "`](Self::", stringify!($field), ").")]
                #[must_use]
                pub const fn $with(mut self, $field: $ty) -> Self {
                    self.$field = $field;
                    self
                }
            )*
        }
    };
}

pub(crate) use settings;
