//! Between URIs and paths. Every spelling of a file's URI gives the same path.

use std::path::{Path, PathBuf};

use gen_lsp_types::Uri;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::loader::name_of;

const ENCODED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// What follows the scheme and its colon, if the URI has that scheme.
pub fn strip_scheme<'a>(uri: &'a Uri, scheme: &str) -> Option<&'a str> {
    let (found, rest) = uri.as_ref().split_once(':')?;
    found.eq_ignore_ascii_case(scheme).then_some(rest)
}

/// The path of a `file:` URI.
pub fn to_path(uri: &Uri) -> Option<PathBuf> {
    let rest = strip_scheme(uri, "file")?;
    let local = rest
        .strip_prefix("//localhost")
        .or_else(|| rest.strip_prefix("//"))
        .filter(|it| it.starts_with('/'));
    let path = percent_decode_str(local.unwrap_or(rest)).decode_utf8_lossy();
    Some(PathBuf::from(match path.as_bytes() {
        [b'/', drive, b':', ..] if cfg!(windows) => {
            format!("{}{}", drive.to_ascii_lowercase() as char, &path[2..])
        }
        _ => path.into_owned(),
    }))
}

pub fn from_path(path: &Path) -> Uri {
    let name = name_of(path);
    let start = match name.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        [_, b':', b'/', ..] => "file:///",
        // It was no path, but the URI of a buffer that has been closed.
        _ => return name.into(),
    };
    format!("{start}{}", utf8_percent_encode(&name, ENCODED)).into()
}
