//! Strings, which cross the boundary as a pointer and a length.

use std::ffi::c_char;
use std::ptr;

use super::status::{GraphQLStatus, Outcome};

/// UTF-8 that belongs to a document or a list. It has no NUL at its end, and may have some inside.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct GraphQLString {
    /// Never null.
    pub data: *const c_char,
    /// In bytes.
    pub length: usize,
}

impl From<&str> for GraphQLString {
    fn from(text: &str) -> Self {
        // An empty Rust string may have an address that C must not pass even to `memcpy`.
        let data = if text.is_empty() { c"".as_ptr() } else { text.as_ptr().cast() };
        Self { data, length: text.len() }
    }
}

/// UTF-8 that belongs to the caller, who frees it with `graphql_buffer_free`.
#[repr(C)]
pub struct GraphQLBuffer {
    /// A NUL follows the text.
    pub data: *mut c_char,
    /// In bytes, not counting that NUL.
    pub length: usize,
}

impl From<String> for GraphQLBuffer {
    fn from(text: String) -> Self {
        let length = text.len();
        Self { data: Box::into_raw((text + "\0").into_boxed_str()).cast(), length }
    }
}

/// Frees the text of a buffer and zeroes it. A null or zeroed one is left alone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn graphql_buffer_free(buffer: *mut GraphQLBuffer) {
    // SAFETY: by the contract, it is null or valid.
    if let Some(buffer) = unsafe { buffer.as_mut() }.filter(|buffer| !buffer.data.is_null()) {
        let GraphQLBuffer { data, length } =
            std::mem::replace(buffer, GraphQLBuffer { data: ptr::null_mut(), length: 0 });
        // SAFETY: these are the parts of the box that `from` made, less its NUL.
        drop(unsafe {
            Box::from_raw(ptr::slice_from_raw_parts_mut(data.cast::<u8>(), length + 1))
        });
    }
}

/// Null is the empty text if `length` is zero.
///
/// # Safety
///
/// `data` is null, or valid for reads of `length` bytes throughout `'a`.
pub(super) unsafe fn read<'a>(data: *const c_char, length: usize) -> Outcome<&'a str> {
    match length {
        0 => Ok(""),
        _ if data.is_null() => Err(GraphQLStatus::NullPointer),
        _ if isize::try_from(length).is_err() => Err(GraphQLStatus::OutOfRange),
        // SAFETY: it is not null, and so valid.
        _ => str::from_utf8(unsafe { std::slice::from_raw_parts(data.cast(), length) })
            .map_err(|_| GraphQLStatus::InvalidUtf8),
    }
}
