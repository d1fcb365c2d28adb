//! The parameters that the server reads. A URI stays a string, as clients encode them loosely.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::Refusal;

#[derive(Clone, Copy, Deserialize)]
pub struct Position {
    pub line: u32,
    pub character: u32,
}

#[derive(Clone, Copy, Deserialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

#[derive(Deserialize)]
pub struct Document {
    pub uri: String,
    pub version: Option<i64>,
    pub text: Option<String>,
}

#[derive(Deserialize)]
pub struct Change {
    /// With none, the text is the whole document.
    pub range: Option<Range>,
    pub text: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Formatting {
    pub tab_size: u8,
    pub insert_spaces: bool,
}

/// The object of parameters of one message.
pub struct Parameters(pub Value);

impl Parameters {
    pub fn take<T: DeserializeOwned>(&mut self, key: &str) -> Result<T, Refusal> {
        let value = self.0.get_mut(key).map(Value::take).unwrap_or_default();
        serde_json::from_value(value)
            .map_err(|error| Refusal::bad_parameters(format!("`{key}`: {error}")))
    }
}
