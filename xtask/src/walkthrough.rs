//! Follows docs/adding-a-node-kind.md on a copy of the repository, and tests the result.
//!
//! The changes are read from the page's `diff` blocks, so the page cannot drift from the test.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use crate::files::{copy_tree, read, write};
use crate::{codegen, package, root};

const PAGE: &str = "docs/adding-a-node-kind.md";

/// What Cargo needs in order to read the workspace and to build the library.
const COPIED: &str = "Cargo.toml Cargo.lock README.md syntax.ungram syntax.kinds docs examples src tests/macro xtask";

pub fn run() -> Result<()> {
    let copy = tempfile::tempdir()?;
    let copy = copy.path();
    COPIED.split(' ').try_for_each(|path| copy_tree(&root().join(path), &copy.join(path)))?;
    apply(&read(root(), PAGE)?, copy).with_context(|| format!("in {PAGE}"))?;
    codegen::run(copy, codegen::Mode::Write)?;
    write(copy, "tests/walkthrough.rs", &read(root(), "xtask/walkthrough/checks.rs")?)?;
    write(copy, "Cargo.toml", &with_walkthrough_feature(&read(copy, "Cargo.toml")?))?;
    let mut test = Command::new(package::cargo());
    test.current_dir(copy).args(["test", "--test", "walkthrough", "--features", "walkthrough"]);
    // `cargo run` sets these for xtask. ring's build script watches them, and would run again.
    for name in std::env::vars_os().filter_map(|(name, _)| name.into_string().ok()) {
        if name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_") {
            test.env_remove(name);
        }
    }
    package::run(test.env("CARGO_TARGET_DIR", package::target_folder()))
}

/// Adds a feature for the modules that the page changes or checks. It also turns on every optional
/// dependency: Cargo then resolves them as for `cargo test --all-features`, and builds none again.
fn with_walkthrough_feature(manifest: &str) -> String {
    let optional = manifest.lines().filter(|line| line.contains("optional = true"));
    let dependencies = optional.filter_map(|line| Some(format!("dep:{}", line.split_once(' ')?.0)));
    let modules = ["apollo", "ffi", "format", "graphql-parser", "graphql-query", "ide"];
    let all: Vec<_> = modules.map(String::from).into_iter().chain(dependencies).collect();
    manifest.replacen("[features]\n", &format!("[features]\nwalkthrough = {all:?}\n"), 1)
}

/// Applies each `diff` block of `page`. In a block, a line `--- PATH` starts a change to that file.
fn apply(page: &str, root: &Path) -> Result<()> {
    for block in page.split("```diff").skip(1) {
        let (block, _) = block.split_once("\n```").context("a block is not closed")?;
        for change in block.split("\n--- ").skip(1) {
            let (path, lines) = change.split_once('\n').context("a change is empty")?;
            let text = patched(&read(root, path)?, lines).with_context(|| format!("in {path}"))?;
            write(root, path, &text)?;
        }
    }
    Ok(())
}

fn patched(text: &str, lines: &str) -> Result<String> {
    let (mut old, mut new) = (String::new(), String::new());
    for line in lines.lines() {
        let (sign, line) = line.split_at_checked(1).unwrap_or((" ", ""));
        match sign {
            "-" => old.extend([line, "\n"]),
            "+" => new.extend([line, "\n"]),
            " " => [&mut old, &mut new].into_iter().for_each(|side| side.extend([line, "\n"])),
            _ => bail!("`{sign}{line}` is not a line of a diff"),
        }
    }
    let count = text.matches(&old).count();
    ensure!(count == 1, "these lines stand {count} times, and not once:\n{old}");
    Ok(text.replacen(&old, &new, 1))
}

#[cfg(test)]
mod tests {
    use super::patched;

    #[test]
    fn a_change_applies_only_where_its_lines_stand_once() {
        assert_eq!(patched("a\nb\nc\n", " a\n-b\n+d").unwrap(), "a\nd\nc\n");
        assert!(patched("a\nb\n", " c\n+d").unwrap_err().to_string().contains("0 times"));
        assert!(patched("a\na\n", " a\n+d").unwrap_err().to_string().contains("2 times"));
    }
}
