//! The cost of a reparse. Each time includes dropping the old tree.

use fastrand::Rng;
use graphql_cst::{CstParser, Interner, Parse, SyntaxKind, TextEdit, TextRange, TextSize};
use graphql_cst_benches::contenders::{APOLLO, PARSE};
use graphql_cst_benches::input::Input;

use crate::heap;
use crate::measure::{self, quantile};

pub fn run(inputs: &[Input]) {
    let names: Vec<_> = inputs.iter().map(|input| input.name.as_str()).collect();
    let columns: Vec<_> = inputs.iter().map(column).collect();
    let rows = (0..columns[0].len()).map(|row| {
        (columns[0][row].0.clone(), columns.iter().map(|column| column[row].1.clone()).collect())
    });
    measure::table("reparse", &names, rows);
}

pub fn memory(inputs: &[Input]) {
    let names: Vec<_> = inputs.iter().map(|input| input.name.as_str()).collect();
    let rows = [("no interner", false), ("shared interner", true)].map(|(label, shared)| {
        (label.to_owned(), inputs.iter().map(|input| growth(input.text(), shared)).collect())
    });
    measure::table("peak MiB in the first and last 50,000 of 100,000 edits", &names, rows);
}

fn column(input: &Input) -> Vec<(String, String)> {
    let full = measure::medians(&[Box::new(|| APOLLO.run(input)), Box::new(|| PARSE.run(input))]);
    let (text, tree) = (input.text(), graphql_cst::parse(input.text()));
    let (field, definition) = if input.is_executable {
        (
            "\n  tide(day: 1, note: \"high\") {\n    metres\n  }",
            "\n\nquery Tides($port: ID!) {\n  port(id: $port) {\n    name\n  }\n}",
        )
    } else {
        (
            "\n  \"\"\"\n  The tide.\n  \"\"\"\n  tide(day: Int = 0): [Float!]!",
            "\n\n\"\"\"\nA tide.\n\"\"\"\ntype Tide implements Node {\n  id: ID!\n}",
        )
    };
    let (body, end) = middle(&tree);
    let keys = replay(&tree, &keystrokes(text, 1000));
    let unclosed = tree.reparse(&TextEdit::insert(body, " a {")).expect("a valid edit");
    let broken = replay(&unclosed, &keystrokes(&unclosed.to_string(), 1000));
    let typed = [typing(body, field), typing(end, definition)].map(|edits| replay(&tree, &edits));
    let drastic = replay(&tree, &drastic(text, body));
    let slowest =
        [&keys, &broken, &typed[0], &typed[1], &drastic].map(|samples| quantile(samples, 1.0));

    let spread = |samples: &[f64]| {
        format!("{:.0} / {:.0}", quantile(samples, 0.5) * 1e6, quantile(samples, 0.99) * 1e6)
    };
    vec![
        ("random keystroke, µs: median / 99th percentile".into(), spread(&keys)),
        ("the same with a `{` left open".into(), spread(&broken)),
        ("typing a field".into(), spread(&typed[0])),
        ("typing a definition".into(), spread(&typed[1])),
        (
            "median keystroke, times as fast as apollo-parser's parse".into(),
            format!("{:.0}", full[0] / quantile(&keys, 0.5)),
        ),
        (
            "slowest keystroke, in our full parses".into(),
            format!("{:.2}", quantile(&slowest[..4], 1.0) / full[1]),
        ),
        ("slowest drastic edit, in our full parses".into(), format!("{:.2}", slowest[4] / full[1])),
    ]
}

/// The seconds that each of a sequence of edits takes, as the median of five runs.
fn replay(tree: &Parse, edits: &[TextEdit]) -> Vec<f64> {
    let run = |_| {
        let mut tree = tree.clone();
        let mut apply = |edit| measure::time(|| tree = tree.reparse(edit).expect("a valid edit"));
        edits.iter().map(&mut apply).collect::<Vec<_>>()
    };
    let runs = [(); 5].map(run);
    (0..edits.len()).map(|edit| quantile(&runs.each_ref().map(|run| run[edit]), 0.5)).collect()
}

/// Pairs of edits: a key typed at a random place, and then taken back.
pub fn keystrokes(text: &str, pairs: usize) -> Vec<TextEdit> {
    const KEYS: &[u8] = b"abcdefghijklmnopqrstuvwxyzAEIOU    \n\n{}():!\"#@";
    let mut rng = Rng::with_seed(1);
    let pair = |_| {
        let offset =
            (0..=rng.usize(..text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let offset = TextSize::new(offset as u32);
        let key = char::from(KEYS[rng.usize(..KEYS.len())]);
        [TextEdit::insert(offset, key), TextEdit::delete(TextRange::at(offset, 1.into()))]
    };
    (0..pairs).flat_map(pair).collect()
}

fn typing(start: TextSize, text: &str) -> Vec<TextEdit> {
    text.char_indices()
        .map(|(at, key)| TextEdit::insert(start + TextSize::new(at as u32), key))
        .collect()
}

/// Edits that reach far: quotes and braces that pair up with distant ones, and pasting the whole text.
fn drastic(text: &str, at: TextSize) -> Vec<TextEdit> {
    let pairs = ["\"\"\"", " a {", "}"].map(|it| {
        [TextEdit::insert(at, it), TextEdit::delete(TextRange::at(at, TextSize::of(it)))]
    });
    let paste = |new: &str| TextEdit::replace(TextRange::up_to(TextSize::of(text)), new);
    pairs
        .into_iter()
        .flatten()
        .chain([paste(text), paste(&format!("scalar First {text} scalar Last"))])
        .collect()
}

/// The first definition with fields in the second half: just after its `{`, and its end.
fn middle(tree: &Parse) -> (TextSize, TextSize) {
    let half = TextSize::new(u32::from(tree.green().text_len()) / 2);
    let later = tree.syntax().children().filter(|node| node.text_range().start() >= half);
    let body = later.flat_map(|node| node.last_child()).find(|node| {
        matches!(node.kind(), SyntaxKind::FIELDS_DEFINITION | SyntaxKind::SELECTION_SET)
    });
    let body = body.expect("a definition with fields").text_range();
    (body.start() + TextSize::new(1), body.end())
}

fn growth(text: &str, shared: bool) -> String {
    let edits = keystrokes(text, 50_000);
    let peaks = heap::counting(|| {
        let parser =
            if shared { CstParser::new().with_interner(Interner::new()) } else { CstParser::new() };
        let (mut tree, mut peaks) = (parser.parse(text), [0.0_f64; 2]);
        for (count, edit) in edits.iter().enumerate() {
            tree = tree.reparse(edit).expect("a valid edit");
            let peak = &mut peaks[2 * count / edits.len()];
            *peak = peak.max(heap::live());
        }
        peaks
    });
    format!("{:.1} / {:.1}", peaks[0], peaks[1])
}
