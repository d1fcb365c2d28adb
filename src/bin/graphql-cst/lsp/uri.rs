//! Between URIs and the names of workspace files.
//!
//! A file's name is its path, so that every spelling of its URI is one file. Any other URI is its own name.

use std::path::Path;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ENCODED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'.').remove(b'_').remove(b'~');

pub fn to_name(uri: &str) -> String {
    let Some(rest) =
        uri.get(..5).filter(|scheme| scheme.eq_ignore_ascii_case("file:")).map(|_| &uri[5..])
    else {
        return uri.to_owned();
    };
    let local = rest
        .strip_prefix("//localhost")
        .or_else(|| rest.strip_prefix("//"))
        .filter(|it| it.starts_with('/'));
    let path = percent_decode_str(local.unwrap_or(rest)).decode_utf8_lossy();
    match path.as_bytes() {
        [b'/', drive, b':', ..] if cfg!(windows) => {
            format!("{}{}", drive.to_ascii_lowercase() as char, &path[2..])
        }
        _ => path.into_owned(),
    }
}

pub fn name_of(path: &Path) -> String {
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

pub fn from_name(name: &str) -> String {
    let start = match name.as_bytes() {
        [b'/', b'/', ..] => "file:",
        [b'/', ..] => "file://",
        [_, b':', b'/', ..] => "file:///",
        _ => return name.to_owned(),
    };
    format!("{start}{}", utf8_percent_encode(name, ENCODED))
}
