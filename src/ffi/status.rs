//! How a call ends, and the checks that every call makes.

use std::panic::{AssertUnwindSafe, catch_unwind};

/// How a call ended. Unless it is `GRAPHQL_STATUS_OK`, nothing was written to `out`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub enum GraphQLStatus {
    /// It worked.
    Ok = 0,
    /// No mistake, but there is no such thing: an optional child is absent, or a walk is over.
    Absent = 1,
    /// A pointer was null, or a node was zeroed.
    NullPointer = 2,
    /// An index, a line or the range of an edit is out of range.
    OutOfRange = 3,
    /// The node is of another kind than the function takes.
    WrongKind = 4,
    /// A text is not UTF-8, or an edit would split a character.
    InvalidUtf8 = 5,
    /// An option, its value, a unit or a path is unknown, or sources are none or share a name.
    InvalidArgument = 6,
    /// The edited text would be past the size limit.
    TooLarge = 7,
    /// The document has syntax errors, and this needs a valid one.
    SyntaxError = 8,
    /// The library has a bug.
    Panic = 9,
}

pub(super) type Outcome<T> = Result<T, GraphQLStatus>;

pub(super) fn guard(body: impl FnOnce() -> Outcome<()>) -> GraphQLStatus {
    // A document is immutable, so a panic cannot leave one half changed.
    match catch_unwind(AssertUnwindSafe(body)) {
        Ok(outcome) => outcome.err().unwrap_or(GraphQLStatus::Ok),
        Err(_) => GraphQLStatus::Panic,
    }
}

/// Writes the result of `body` to `out`.
///
/// # Safety
///
/// `out` is null, or valid for a write.
pub(super) unsafe fn give<T>(out: *mut T, body: impl FnOnce() -> Outcome<T>) -> GraphQLStatus {
    if out.is_null() {
        return GraphQLStatus::NullPointer;
    }
    // SAFETY: it is not null, and so valid. `write` does not read what was there.
    guard(|| body().map(|value| unsafe { out.write(value) }))
}

/// # Safety
///
/// `pointer` is null, or valid for reads throughout `'a`.
pub(super) unsafe fn borrow<'a, T>(pointer: *const T) -> Outcome<&'a T> {
    // SAFETY: as the caller promises.
    unsafe { pointer.as_ref() }.ok_or(GraphQLStatus::NullPointer)
}

pub(super) fn into_handle<T>(value: T) -> *mut T {
    Box::into_raw(Box::new(value))
}

/// # Safety
///
/// `handle` is null, or came from [`into_handle`] and is not used again.
pub(super) unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: it is not null, and so a box that is now ours.
        drop(unsafe { Box::from_raw(handle) });
    }
}

pub(super) fn at<T>(items: &[T], index: usize) -> Outcome<&T> {
    items.get(index).ok_or(GraphQLStatus::OutOfRange)
}
