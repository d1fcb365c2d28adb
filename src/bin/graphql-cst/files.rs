//! Finds GraphQL files and reads them. Every subcommand goes through here.

use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use graphql_cst::report::SourceFile;
use graphql_cst::{DiagnosticCode, ParserConfig};

use crate::Status;
use crate::decode::{self, Encoding};

#[derive(Debug)]
pub struct Source {
    pub text: String,
    pub encoding: Encoding,
}

/// Why a file has no text.
#[derive(Debug)]
pub struct Failure {
    pub path: PathBuf,
    pub code: &'static str,
    pub message: String,
    pub status: Status,
}

impl Failure {
    pub fn new(path: &Path, code: &'static str, message: impl ToString) -> Self {
        Self { path: path.to_owned(), code, message: message.to_string(), status: Status::Trouble }
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// How reports name a file.
pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

pub fn has_graphql_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["graphql", "graphqls", "gql"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// The GraphQL files below `folder`, in the order of their paths. It leaves out what is hidden,
/// ignored or in `node_modules`.
pub fn walk(folder: &Path) -> impl Iterator<Item = Result<PathBuf, Failure>> {
    // `.gitignore` counts with no repository too. In one, those above its root do not.
    let in_repository =
        folder.canonicalize().is_ok_and(|it| it.ancestors().any(|it| it.join(".git").exists()));
    let entries = ignore::WalkBuilder::new(folder)
        .require_git(in_repository)
        .filter_entry(|entry| entry.file_name() != "node_modules")
        .sort_by_file_name(Ord::cmp)
        .build();
    entries.filter_map(move |entry| match entry.map(ignore::DirEntry::into_path) {
        // A link that leads nowhere is kept, so that reading it tells.
        Ok(path) => {
            (has_graphql_extension(&path) && (path.is_file() || !path.exists())).then_some(Ok(path))
        }
        // Git passes over a malformed pattern too.
        Err(error) if error.io_error().is_none() => None,
        Err(error) => Some(Err(Failure::new(folder, "unreadable", error))),
    })
}

/// The files that `paths` stand for, each once. Finding none is a failure.
pub fn find(paths: &[PathBuf]) -> Vec<Result<PathBuf, Failure>> {
    let mut found = Vec::new();
    for path in paths {
        if path.is_dir() && !is_standard_input(path) {
            found.extend(walk(path));
        } else {
            found.push(Ok(path.clone()));
        }
    }
    if found.is_empty() {
        let message = "found no .graphql, .graphqls or .gql file that is not hidden or ignored";
        return paths.iter().map(|path| Err(Failure::new(path, "no-files", message))).collect();
    }
    let mut seen = Seen::default();
    found.retain(|file| file.as_ref().map_or(true, |path| seen.is_new(path)));
    found
}

/// The files met so far, by whatever paths or links.
#[derive(Default)]
pub struct Seen(HashSet<PathBuf>);

impl Seen {
    pub fn is_new(&mut self, path: &Path) -> bool {
        self.0.insert(path.canonicalize().unwrap_or_else(|_| path.to_owned()))
    }
}

pub fn read(path: &Path, config: ParserConfig) -> Result<Source, Failure> {
    let limit = u64::from(config.max_source_size);
    let bytes =
        read_at_most(path, limit).map_err(|error| Failure::new(path, "unreadable", error))?;
    let Some(bytes) = bytes else {
        let message = format!("larger than the limit of {limit} bytes; `--max-size` raises it");
        let failure = Failure::new(path, DiagnosticCode::SizeLimit.as_str(), message);
        return Err(Failure { status: Status::Findings, ..failure });
    };
    let (text, encoding) =
        decode::decode(bytes).map_err(|why| Failure::new(path, "undecodable", why))?;
    Ok(Source { text, encoding })
}

/// The text of a file, under the name that reports give it.
pub fn read_for_report(path: &Path, config: ParserConfig) -> Result<SourceFile<'static>, Failure> {
    Ok(SourceFile::new(name(path), read(path, config)?.text))
}

/// The bytes of a file, unless it has more than `limit`.
fn read_at_most(path: &Path, limit: u64) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    if is_standard_input(path) {
        io::stdin().lock().take(limit + 1).read_to_end(&mut bytes)?;
    } else {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        if size > limit {
            return Ok(None);
        }
        bytes.try_reserve_exact(size as usize)?;
        // A pipe or a device does not know its size.
        file.take(limit + 1).read_to_end(&mut bytes)?;
    }
    Ok((bytes.len() as u64 <= limit).then_some(bytes))
}
