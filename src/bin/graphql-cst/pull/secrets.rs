//! Keeps what was sent to a server out of the messages and files that are made from its reply.
//!
//! Servers quote a token that they reject, whole or in part, and logs of CI jobs are often public.

/// So many bytes in a row from a secret give it away, even if the rest was cut off or escaped.
const TELLING_LENGTH: usize = 8;

/// A shorter value, such as `admin`, may be in a schema by chance.
const SHORTEST_CREDENTIAL: usize = 16;

const CREDENTIAL_NAMES: [&str; 6] = ["auth", "cookie", "key", "password", "secret", "token"];

#[derive(Default)]
pub struct Secrets {
    values: Vec<String>,
    credentials: Vec<String>,
}

impl Secrets {
    /// Adds the value of the header or the parameter `name`.
    pub fn add(&mut self, name: &str, value: &str) {
        let name = name.to_ascii_lowercase();
        let is_credential = CREDENTIAL_NAMES.iter().any(|word| name.contains(word));
        // A server quotes the token of `Bearer TOKEN` or `session=TOKEN; theme=dark` alone.
        let parts = value.split([' ', ';', ',', '=']).filter(|part| !part.is_empty());
        for part in parts.filter(|part| !["Basic", "Bearer"].contains(part)) {
            self.values.push(part.to_owned());
            if is_credential && part.len() >= SHORTEST_CREDENTIAL {
                self.credentials.push(part.to_owned());
            }
        }
    }

    /// Whether `text` has a value that is certainly a credential.
    pub fn has_credential(&self, text: &str) -> bool {
        self.credentials.iter().any(|credential| text.contains(credential))
    }

    /// A message, cut to a length that suits one, with `***` for whatever comes from a secret.
    pub fn mask(&self, message: &str) -> String {
        const LONGEST: usize = 500;
        let text = &message[..message.floor_char_boundary(LONGEST)];
        let bytes = text.as_bytes();
        let is_word = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
        let mut hidden = vec![false; bytes.len()];
        for secret in &self.values {
            let length = secret.len().min(TELLING_LENGTH);
            for (start, window) in bytes.windows(length).enumerate() {
                let end = start + length;
                // The `2` of `?v=2` is no reason to hide a digit of every number.
                let is_chance =
                    length < 4 && (start.checked_sub(1).is_some_and(is_word) || is_word(end));
                if !is_chance && secret.as_bytes().windows(length).any(|part| part == window) {
                    hidden[start..end].fill(true);
                }
            }
        }
        let mut masked = String::new();
        for (at, char) in text.char_indices() {
            if !hidden[at] {
                masked.push(char);
            } else if !masked.ends_with("***") {
                masked.push_str("***");
            }
        }
        masked
    }
}
