//! The cost of a reparse. Each time includes dropping the old tree.

use std::hint::black_box;

use fastrand::Rng;
use graphql_cst::rowan::GreenNode;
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
    let in_code = keystrokes_after_names(&tree, 500);
    let code = replay(input, &tree, &in_code);
    let shared =
        replay(input, &CstParser::new().with_interner(Interner::new()).parse(text), &in_code);
    let keys = replay(input, &tree, &keystrokes(text, 1000));
    let unclosed = tree.reparse(&TextEdit::insert(body, " a {")).expect("a valid edit");
    let broken = replay(input, &unclosed, &keystrokes(&unclosed.to_string(), 1000));
    let [field, definition, drastic] =
        [typing(body, field), typing(end, definition), drastic(text, body)]
            .map(|edits| replay(input, &tree, &edits));

    let spread = |it: &Replay| {
        format!(
            "{:.0} / {:.0}",
            quantile(&it.seconds, 0.5) * 1e6,
            quantile(&it.seconds, 0.99) * 1e6
        )
    };
    let slowest = |replays: &[&Replay]| {
        let shares = replays.iter().flat_map(|it| &it.of_our_parse).copied();
        format!("{:.2}", shares.fold(0.0, f64::max))
    };
    vec![
        ("keystroke in code, µs: median / 99th percentile".into(), spread(&code)),
        ("the same with a shared interner".into(), spread(&shared)),
        (
            "keystroke in code, in copies of the root's children: median".into(),
            format!("{:.2}", quantile(&code.of_root_copy, 0.5)),
        ),
        (
            "keystroke in code, times as fast as apollo-parser's parse: median / 99th percentile"
                .into(),
            [0.5, 0.99]
                .map(|share| format!("{:.0}", 1.0 / quantile(&code.of_apollos_parse, share)))
                .join(" / "),
        ),
        ("random keystroke, µs: median / 99th percentile".into(), spread(&keys)),
        ("the same with a `{` left open".into(), spread(&broken)),
        ("typing a field".into(), spread(&field)),
        ("typing a definition".into(), spread(&definition)),
        (
            "slowest keystroke, in our full parses".into(),
            slowest(&[&code, &keys, &field, &definition]),
        ),
        ("the same with a `{` left open".into(), slowest(&[&broken])),
        ("slowest drastic edit, in our full parses".into(), slowest(&[&drastic])),
    ]
}

/// What each of a sequence of edits costs, as the median of several runs.
struct Replay {
    seconds: Vec<f64>,
    of_our_parse: Vec<f64>,
    of_apollos_parse: Vec<f64>,
    of_root_copy: Vec<f64>,
}

fn replay(input: &Input, tree: &Parse, edits: &[TextEdit]) -> Replay {
    // Each run has its own full parses beside it, so that noise hits all alike.
    let run = |()| {
        let [apollo, ours] = [APOLLO, PARSE].map(|parser| {
            parser.run(input);
            measure::time(|| parser.run(input))
        });
        let copy = quantile(&[(); 21].map(|()| measure::time(|| copy_root(tree))), 0.5);
        let mut tree = tree.clone();
        let apply = |edit| measure::time(|| tree = tree.reparse(edit).expect("a valid edit"));
        (edits.iter().map(apply).collect::<Vec<_>>(), [1.0, ours, apollo, copy])
    };
    let runs = [(); 11].map(run);
    let [seconds, of_our_parse, of_apollos_parse, of_root_copy] = [0, 1, 2, 3].map(|unit| {
        let costs = |edit: usize| runs.each_ref().map(|(times, units)| times[edit] / units[unit]);
        (0..edits.len()).map(|edit| quantile(&costs(edit), 0.5)).collect()
    });
    Replay { seconds, of_our_parse, of_apollos_parse, of_root_copy }
}

/// Makes and drops a root with the same children, which any edit of a rowan tree must do.
fn copy_root(tree: &Parse) {
    let root = tree.green();
    black_box(GreenNode::new(root.kind(), root.children().map(|child| child.to_owned())));
}

/// Pairs of edits: a letter, a space or a line end typed after a random name, and then taken back.
fn keystrokes_after_names(tree: &Parse, pairs: usize) -> Vec<TextEdit> {
    let elements = tree.syntax().descendants_with_tokens();
    let names = elements.filter(|element| element.kind() == SyntaxKind::IDENT);
    let ends: Vec<_> = names.map(|name| name.text_range().end()).collect();
    let mut rng = Rng::with_seed(1);
    let pair = |key| {
        let offset = ends[rng.usize(..ends.len())];
        [TextEdit::insert(offset, key), TextEdit::delete(TextRange::at(offset, 1.into()))]
    };
    ['x', ' ', '\n'].into_iter().cycle().take(pairs).flat_map(pair).collect()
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
