//! Puts source text into messages, and finds what a misspelt word was meant to be.

/// `text` between backticks: short, on one line, and with nothing that a terminal would obey.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut quoted = String::from("`");
    for (count, char) in text.chars().enumerate() {
        match char {
            _ if count == LONGEST => {
                quoted.push('…');
                break;
            }
            '"' | '\'' | '\\' => quoted.push(char),
            _ => quoted.extend(char.escape_debug()),
        }
    }
    quoted + "`"
}

/// The candidate nearest to `word`, if one is near enough to be a typo. Letter case is free.
pub(crate) fn closest<'a>(
    word: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    const LONGEST: usize = 100;
    if word.len() > LONGEST {
        return None;
    }
    let allowed = (word.len() / 3).clamp(1, 3).min(word.len().saturating_sub(1));
    let word = word.to_ascii_lowercase();
    let initial = |word: &str| word.bytes().next().map(|first| first.to_ascii_lowercase());
    let letters = letter_set(&word);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= allowed)
        // One edit changes at most two members of the set, which rules most candidates out cheaply.
        .filter(|candidate| (letter_set(candidate) ^ letters).count_ones() as usize <= 2 * allowed)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_ascii_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        // A typo is seldom in the first letter.
        .min_by_key(|&(distance, candidate)| {
            (distance, initial(candidate) != initial(&word), candidate)
        })
        .map(|(_, candidate)| candidate)
}

/// A bit for each letter of `word`, whatever its case.
fn letter_set(word: &str) -> u32 {
    word.bytes().fold(0, |set, byte| set | 1 << (byte % 32))
}
