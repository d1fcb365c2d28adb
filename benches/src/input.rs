//! The files to measure on.

use std::io;
use std::path::Path;

use graphql_cst::cst::CstNode;

/// One or more texts that are parsed one after the other.
pub struct Input {
    pub name: String,
    pub texts: Vec<String>,
    /// Whether it holds operations. Several peers have a parser for each kind of document.
    pub is_executable: bool,
}

impl Input {
    /// Each `.graphql` file of `folder`, which must hold only one kind of definition.
    pub fn files(folder: &Path) -> io::Result<Vec<Self>> {
        let mut inputs = Vec::new();
        for entry in folder.read_dir()? {
            let path = entry?.path();
            if path.extension().is_some_and(|it| it == "graphql") {
                let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
                let text = std::fs::read_to_string(&path)?;
                let is_executable =
                    graphql_cst::parse(&text).tree().definitions().any(|it| it.is_executable());
                inputs.push(Self { name, texts: vec![text], is_executable });
            }
        }
        inputs.sort_by(|a, b| a.name.cmp(&b.name));
        if inputs.is_empty() { Err(io::Error::other("no .graphql files")) } else { Ok(inputs) }
    }

    /// The files, and then each executable one again as one text for each definition.
    pub fn files_and_operations(folder: &Path) -> io::Result<Vec<Self>> {
        let mut inputs = Self::files(folder)?;
        let split = inputs.iter().filter(|file| file.is_executable).map(|file| {
            let definitions = graphql_cst::parse(file.text()).tree().definitions();
            let texts = definitions.map(|it| it.syntax().to_string()).collect();
            Self { name: format!("{}, one by one", file.name), texts, is_executable: true }
        });
        inputs.extend(split.collect::<Vec<_>>());
        Ok(inputs)
    }

    /// The text of a whole file.
    pub fn text(&self) -> &str {
        &self.texts[0]
    }
}
