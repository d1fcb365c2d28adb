//! Reads each tool's config as [`Declared`] projects. In a folder, one file counts for each tool.

mod apollo;
mod codegen;
mod graphql_config;
mod houdini;
mod reader;
mod relay;
mod tada;

use std::cmp::Reverse;
use std::ffi::OsStr;
use std::io;
use std::path::{Path, PathBuf};

pub use self::houdini::is_generated_by_houdini;
use self::reader::Reader;
use super::Problem;
use super::declared::Declared;
use super::formats::{self, Data, Env, SyntaxError, Value, Variables};
use crate::{ByteSpan, Severity};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    GraphQLConfig,
    Codegen,
    Relay,
    Houdini,
    Tada,
    Apollo,
}

/// The start of a file's name, and what may follow it.
type FileNames = (&'static str, &'static [&'static str]);

const PACKAGE: FileNames = ("package.json", &[""]);
const SCRIPTS: &[&str] = &[".ts", ".cts", ".mts", ".js", ".cjs", ".mjs"];

/// Where several tools describe one project, the first wins. So does the first name of a tool.
const TOOLS: [(Tool, &[FileNames]); 6] = [
    (
        Tool::GraphQLConfig,
        &[
            ("graphql.config", SCRIPTS),
            ("graphql.config", &[".json", ".yaml", ".yml", ".toml"]),
            (".graphqlrc", &[""]),
            (".graphqlrc", SCRIPTS),
            (".graphqlrc", &[".json", ".yml", ".yaml", ".toml"]),
            PACKAGE,
            (".graphqlconfig", &["", ".json", ".yaml", ".yml"]),
        ],
    ),
    (
        Tool::Codegen,
        &[
            ("codegen", &[".json", ".yaml", ".yml", ".js", ".ts", ".config.js", ".config.ts"]),
            ("codegen", &[".cjs", ".mjs", ".cts", ".mts"]),
            (".codegenrc", &[".json", ".yaml", ".yml", ".js", ".ts"]),
            PACKAGE,
        ],
    ),
    (Tool::Relay, &[PACKAGE, ("relay.config", &[".json", ".js", ".cjs", ".mjs"])]),
    (Tool::Houdini, &[("houdini.config", SCRIPTS)]),
    (Tool::Tada, &[("tsconfig", &[".json", ".app.json"])]),
    (
        Tool::Apollo,
        &[PACKAGE, ("apollo.config", &[".js", ".ts", ".mjs", ".cjs", ".yaml", ".yml", ".json"])],
    ),
];

/// The place of `name` among `names`.
fn rank(names: &[FileNames], name: &OsStr) -> Option<(usize, usize)> {
    names.iter().enumerate().find_map(|(index, (start, endings))| {
        let ending = name.as_encoded_bytes().strip_prefix(start.as_bytes())?;
        Some((index, endings.iter().position(|it| it.as_bytes() == ending)?))
    })
}

pub fn is_config_name(name: &OsStr) -> bool {
    TOOLS.iter().any(|(_, names)| rank(names, name).is_some())
}

#[derive(Default)]
pub struct Found {
    pub projects: Vec<Declared>,
    pub configs: Vec<PathBuf>,
    pub problems: Vec<Problem>,
}

/// Reads the configs among `paths`, those in deeper folders first.
pub fn read_all(mut paths: Vec<PathBuf>, env: Env<'_>) -> Found {
    paths.sort_by_cached_key(|it| (Reverse(it.components().count()), it.clone()));
    let mut found = Found::default();
    for folder in paths.chunk_by(|a, b| a.parent() == b.parent()) {
        let texts: Vec<_> = folder.iter().map(|path| (path, formats::read_text(path))).collect();
        found.read_folder(&texts, env);
    }
    found
}

impl Found {
    /// Reads the configs among the files of one folder.
    pub fn read_folder(&mut self, texts: &[(&PathBuf, io::Result<String>)], env: Env<'_>) {
        let is_package = texts.iter().any(|(path, _)| path.ends_with(PACKAGE.0));
        for (tool, names) in TOOLS {
            let ranked = texts.iter().filter_map(|it| Some((rank(names, it.0.file_name()?)?, it)));
            let mut ranked: Vec<_> = ranked.collect();
            ranked.sort_by_key(|(rank, _)| *rank);
            for (_, (path, text)) in ranked {
                let config = match text {
                    Ok(text) => tool.config(path, text, is_package, env),
                    Err(_) if path.ends_with(PACKAGE.0) || tool == Tool::Tada => continue,
                    Err(error) => Err(Problem::unreadable(path, error)),
                };
                match config {
                    Ok(None) => continue,
                    Ok(Some(config)) => tool.read(&config, &mut Reader::new(tool, path, self)),
                    Err(problem) => self.problems.push(problem),
                }
                if !self.configs.contains(path) {
                    self.configs.push((*path).clone());
                }
                break;
            }
        }
    }
}

impl Tool {
    /// The tool's settings in the file, or `None` if the file is there for something else.
    fn config(
        self,
        path: &Path,
        text: &str,
        is_package: bool,
        env: Env<'_>,
    ) -> Result<Option<Value>, Problem> {
        let key = path.ends_with(PACKAGE.0).then_some(match self {
            Self::Codegen => "codegen",
            Self::Relay => "relay",
            Self::Apollo => "apollo",
            _ => "graphql",
        });
        let is_relevant = match (key, self) {
            (Some(key), _) => has_object(text, key),
            (_, Self::Tada) => tada::PLUGINS.iter().any(|it| text.contains(it)),
            // Many a `codegen.ts` is a module like any other.
            (_, Self::Codegen) => is_package || text.contains("generates"),
            _ => true,
        };
        if !is_relevant {
            return Ok(None);
        }
        let variables = match self {
            Self::GraphQLConfig => Variables::YamlAndToml,
            Self::Codegen => Variables::AlsoJson,
            _ => Variables::Nowhere,
        };
        let config = formats::parse(path, text, variables, env).map_err(|it| Problem {
            // Houdini's templates for new projects have this name, and are not JavaScript yet.
            severity: if self == Self::Houdini { Severity::Warning } else { Severity::Error },
            ..Problem::invalid(path, it)
        })?;
        let invalid = |span, message: &str| {
            Err(Problem::invalid(path, SyntaxError { span, message: message.to_owned() }))
        };
        let has_any = |config: &Value, keys: &[&str]| {
            keys.iter().any(|it| config.get_or_unknown(it).is_some())
        };
        let is_codegen = |config: Option<&Value>| match config {
            Some(config) if config.is_map() => has_any(config, &["schema", "generates"]),
            other => other.is_some() && is_package && text.contains("graphql"),
        };
        match (config, key) {
            (config, Some(key)) => Ok(config.and_then(|it| it.get(key).cloned()).filter(|it| {
                has_any(it, &["schema", "schemaPath", "projects", "generates", "client", "service"])
            })),
            (config, _) if self == Self::Codegen && !is_codegen(config.as_ref()) => Ok(None),
            (None, _) => {
                invalid(ByteSpan::empty(0), "expected `export default` or `module.exports`")
            }
            (Some(config), _) if config.is_unreadable() => {
                Err(Problem::unreadable_key(path, "this config", &config, "an object"))
            }
            (Some(config), _) if config.is_map() => Ok(Some(config)),
            (Some(Value { data: Data::Null, .. }), _) => Ok(None),
            (Some(config), _) => invalid(config.span, "expected keys and values, such as `schema`"),
        }
    }

    fn read(self, config: &Value, reader: &mut Reader<'_>) {
        match self {
            Self::GraphQLConfig => graphql_config::read(config, reader),
            Self::Codegen => codegen::read(config, reader),
            Self::Relay => relay::read(config, reader),
            Self::Houdini => houdini::read(config, reader),
            Self::Tada => tada::read(config, reader),
            Self::Apollo => apollo::read(config, reader),
        }
    }
}

/// Whether a JSON text seems to have an object under `key`. Few need to be parsed after this.
fn has_object(text: &str, key: &str) -> bool {
    let is_object = |rest: &str| {
        rest.trim_start().strip_prefix(':').is_some_and(|it| it.trim_start().starts_with('{'))
    };
    text.split(&format!("\"{key}\"")).skip(1).any(is_object)
}
