//! The operators, globals and functions of JavaScript and Node.js that configs commonly use.

use std::path::{Path, PathBuf};

use super::{Data, Value};
use crate::project::paths::normalize;

pub fn is_truthy(data: &Data) -> Option<bool> {
    Some(match data {
        Data::Unknown => return None,
        Data::Null | Data::Unset(_) => false,
        Data::Bool(value) => *value,
        Data::Number(number) => *number != 0.0,
        Data::String(text) => !text.is_empty(),
        Data::List(_) | Data::Map(_) => true,
    })
}

pub fn text(data: &Data) -> Option<String> {
    match data {
        Data::String(text) => Some(text.clone()),
        Data::Number(number) => Some(number.to_string()),
        _ => None,
    }
}

pub fn binary(left: Data, operator: &str, right: Data) -> Data {
    match (operator, left, right) {
        ("??", Data::Null | Data::Unset(_), right) => right,
        ("??", left, _) => left,
        ("||" | "&&", left, right) => match is_truthy(&left) {
            // `process.env.CI && "a"` is nothing on purpose, and no value that is missing.
            Some(false) if operator == "&&" => Data::Bool(false),
            Some(truth) if truth == (operator == "&&") => right,
            _ => left,
        },
        ("+", Data::Number(a), Data::Number(b)) => Data::Number(a + b),
        ("+", unset @ Data::Unset(_), _) | ("+", _, unset @ Data::Unset(_)) => unset,
        ("+", Data::String(a), b) => text(&b).map_or(Data::Unknown, |b| Data::String(a + &b)),
        ("+", ..) => Data::Unknown,
        (_, left, right) => {
            let is_equal = match (left, right) {
                (Data::String(a), Data::String(b)) => a == b,
                (Data::Null | Data::Unset(_), Data::Null | Data::Unset(_)) => true,
                (Data::Null | Data::Unset(_), Data::String(_))
                | (Data::String(_), Data::Null | Data::Unset(_)) => false,
                _ => return Data::Unknown,
            };
            Data::Bool(is_equal == operator.starts_with('='))
        }
    }
}

pub fn member(object: &Data, key: &str) -> Data {
    let found = match object {
        Data::Map(entries) => entries.iter().find(|it| it.0.as_str() == Some(key)).map(|it| &it.1),
        Data::List(items) => key.parse().ok().and_then(|index: usize| items.get(index)),
        _ => None,
    };
    found.map_or(Data::Unknown, |it| it.data.clone())
}

fn path_text(path: &Path) -> Option<Data> {
    path.to_str().map(|it| Data::String(it.to_owned()))
}

/// The script's own URL is given as its path, which is all that configs use it for.
pub fn global(name: &str, script: &Path) -> Option<Data> {
    match name {
        "__dirname" | "import.meta.dirname" => path_text(script.parent()?),
        "__filename" | "import.meta.filename" | "import.meta.url" => path_text(script),
        // There are no function values, so `filter` knows this one by its name.
        "Boolean" => Some(Data::String(name.to_owned())),
        _ => None,
    }
}

/// The result of calling `name`, such as `path.join`, which may be a method of `receiver`.
pub fn call(name: &str, receiver: Data, arguments: Vec<Value>, script: &Path) -> Option<Data> {
    let folder = script.parent()?;
    let function = name.rsplit('.').next()?;
    let is_wrapper = function.starts_with("define")
        || matches!(function, "config" | "createConfig" | "makeConfig" | "freeze");
    match (function, receiver, &arguments[..]) {
        (_, _, [config]) if is_wrapper && config.is_map() => return Some(config.data.clone()),
        ("filter", Data::List(mut items), [test]) if test.as_str() == Some("Boolean") => {
            items.retain(|it| is_truthy(&it.data) != Some(false));
            return Some(Data::List(items));
        }
        ("concat", Data::List(items), _) => return Some(Data::List([items, arguments].concat())),
        (_, Data::Unknown, _) => {}
        _ => return None,
    }
    if let Some(unset) = arguments.iter().find(|it| matches!(it.data, Data::Unset(_))) {
        return Some(unset.data.clone());
    }
    let texts: Vec<&str> = arguments.iter().map(Value::as_str).collect::<Option<_>>()?;
    match (function, &texts[..]) {
        ("cwd", []) => path_text(folder),
        ("resolve", [module]) if name == "require.resolve" && !module.starts_with(['.', '/']) => {
            let mut places = folder.ancestors().map(|it| it.join("node_modules").join(module));
            path_text(&places.find(|it| it.is_file())?)
        }
        ("resolve", _) => path_text(&normalize(&folder.join(texts.iter().collect::<PathBuf>()))),
        ("join", _) if name.contains("path") || matches!(name, "join" | ".join") => {
            Some(Data::String(texts.join("/")))
        }
        ("dirname", [path]) => path_text(Path::new(path).parent()?),
        ("URL", [relative, base]) if Path::new(base) == script => path_text(&folder.join(relative)),
        ("fileURLToPath" | "String", [text]) => Some(Data::String((*text).to_owned())),
        _ => None,
    }
}
