//! Schemas that config gives as URLs. Nothing here uses the network, or shows a secret.

use std::fmt;
use std::path::{Path, PathBuf};

/// A schema that config gives as a URL.
///
/// The URL and the headers may hold secrets, so `Debug` shows only the host and the headers' names.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct RemoteSchema {
    /// The endpoint, with its environment variables filled in.
    pub url: String,
    /// The names and values of the headers to send.
    pub headers: Vec<(String, String)>,
    /// The names of the headers that are left out of `headers`, because their value is computed or
    /// needs an environment variable that is not set. `...` stands for names that are not known.
    pub unreadable_headers: Vec<String>,
    /// Where `graphql-cst pull` saves it: in `.graphql-cst`, beside the config.
    pub file: PathBuf,
}

impl RemoteSchema {
    pub(super) fn new(url: &str, folder: &Path) -> Self {
        let (host, rest) = split(url);
        // FNV-1a, because the name must not change between versions.
        let hash = host
            .bytes()
            .chain(rest.bytes())
            .fold(0x811C_9DC5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let safe = |it: char| if it.is_ascii_alphanumeric() || it == '.' { it } else { '-' };
        let name: String = shown(host).chars().take(100).map(safe).collect();
        Self {
            url: url.to_owned(),
            headers: Vec::new(),
            unreadable_headers: Vec::new(),
            file: folder.join(".graphql-cst").join(format!("{name}-{hash:08x}.graphql")),
        }
    }

    /// The only part of the URL that is safe to show: some services put a key in the path.
    pub(super) fn host(&self) -> &str {
        shown(split(&self.url).0)
    }
}

/// The host with its port, and what follows. The scheme and the credentials are dropped.
fn split(url: &str) -> (&str, &str) {
    let url = url.split_once("://").map_or(url, |(_, rest)| rest);
    let (authority, rest) = url.split_at(url.find(['/', '?', '#']).unwrap_or(url.len()));
    (authority.rsplit_once('@').map_or(authority, |(_, host)| host), rest)
}

/// A password with a `/` in it makes `user:pass` look like a host and a port.
fn shown(host: &str) -> &str {
    match host.rsplit_once(':') {
        Some((_, port)) if port.parse::<u16>().is_err() && !port.ends_with(']') => "invalid-host",
        _ => host,
    }
}

impl fmt::Debug for RemoteSchema {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RemoteSchema")
            .field("host", &self.host())
            .field("headers", &self.headers.iter().map(|(name, _)| name).collect::<Vec<_>>())
            .field("unreadable_headers", &self.unreadable_headers)
            .field("file", &self.file)
            .finish_non_exhaustive()
    }
}
