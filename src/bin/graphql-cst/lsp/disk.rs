//! The GraphQL files of the workspace folders.
//!
//! Many clients do not watch files, and none reports all that matters, such as a renamed folder or a
//! changed `.gitignore`. So the folders are also polled.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant, SystemTime};

use graphql_cst::ParserConfig;

use super::{Event, transport, uri};
use crate::files;

/// The path, the size and the time of the last change of each file, by name.
type Listing = BTreeMap<String, (PathBuf, Option<(u64, SystemTime)>)>;

#[derive(Default)]
struct Known {
    folders: Vec<PathBuf>,
    listing: Listing,
}

pub struct Disk {
    config: ParserConfig,
    known: Arc<Mutex<Known>>,
}

fn list(folders: &[PathBuf]) -> Listing {
    let paths = folders.iter().flat_map(|folder| files::walk(folder)).filter_map(Result::ok);
    // A file is listed once, and by a link only if there is no other way.
    let (links, plain): (Vec<_>, Vec<_>) = paths.partition(|path| path.is_symlink());
    let mut seen = files::Seen::default();
    let paths = plain.into_iter().chain(links).filter(|path| seen.is_new(path));
    let stamp = |path: &PathBuf| path.metadata().and_then(|it| Ok((it.len(), it.modified()?))).ok();
    paths.map(|path| (uri::name_of(&path), (path.clone(), stamp(&path)))).collect()
}

fn lock(known: &Mutex<Known>) -> std::sync::MutexGuard<'_, Known> {
    known.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Disk {
    pub fn new(config: ParserConfig, events: Sender<Event>) -> Self {
        let known = Arc::<Mutex<Known>>::default();
        let polled = Arc::clone(&known);
        std::thread::spawn(move || {
            loop {
                let (start, folders) = (Instant::now(), lock(&polled).folders.clone());
                let listing = list(&folders);
                if listing != lock(&polled).listing {
                    _ = events.send(Event::DiskChanged);
                }
                // However large the folders are, polling takes about a hundredth of one core.
                std::thread::sleep((start.elapsed() * 100).max(Duration::from_millis(500)));
            }
        });
        Self { config, known }
    }

    pub fn change_folders(&self, added: Vec<PathBuf>, removed: &[PathBuf]) {
        let folders = &mut lock(&self.known).folders;
        folders.retain(|folder| !removed.contains(folder));
        folders.extend(added);
    }

    /// The names of the files that have appeared, changed or gone since the last call.
    pub fn changes(&self) -> BTreeSet<String> {
        let known = &mut *lock(&self.known);
        let old = std::mem::replace(&mut known.listing, list(&known.folders));
        let changed =
            known.listing.iter().filter(|&(name, file)| old.get(name) != Some(file)).map(|it| it.0);
        changed
            .chain(old.keys().filter(|name| !known.listing.contains_key(*name)))
            .cloned()
            .collect()
    }

    /// The text of a file in the folders. Editors do not count a byte-order mark, so it has none.
    pub fn read(&self, name: &str) -> Option<String> {
        let path = lock(&self.known).listing.get(name)?.0.clone();
        let source = files::read(&path, self.config)
            .inspect_err(|it| transport::log(&format!("{name}: {}", it.message)))
            .ok()?;
        Some(source.text.strip_prefix('\u{FEFF}').map(str::to_owned).unwrap_or(source.text))
    }
}
