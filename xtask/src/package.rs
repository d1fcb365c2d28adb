//! What the packaging tasks share.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::root;
use crate::toolchain::Toolchain;

pub fn target_folder() -> PathBuf {
    env::var_os("CARGO_TARGET_DIR")
        .map_or_else(|| root().join("target"), |folder| root().join(folder))
}

/// A command that builds the library alone, as these types of crate and with one feature.
pub fn build(toolchain: Toolchain, profile: &str, crate_types: &str, feature: &str) -> Command {
    let mut command = toolchain.cargo();
    command.current_dir(root()).args([
        "rustc",
        "--package",
        "graphql-cst",
        "--lib",
        "--profile",
        profile,
    ]);
    command
        .args(["--crate-type", crate_types, "--features", feature, "--target-dir"])
        .arg(target_folder());
    command
}

pub fn cargo() -> PathBuf {
    env::var_os("CARGO").unwrap_or("cargo".into()).into()
}

pub fn run(command: &mut Command) -> Result<()> {
    let status =
        command.status().with_context(|| format!("cannot run {:?}", command.get_program()))?;
    ensure!(status.success(), "{:?} failed", command.get_program());
    Ok(())
}

/// An empty `dist/NAME`, but for the licences.
pub fn output_folder(name: &str) -> Result<PathBuf> {
    let folder = root().join("dist").join(name);
    if folder.exists() {
        fs::remove_dir_all(&folder)?;
    }
    ["LICENSE-APACHE", "LICENSE-MIT"]
        .iter()
        .try_for_each(|file| copy(&root().join(file), &folder))?;
    Ok(folder)
}

pub fn copy(file: &Path, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder)?;
    let name = file.file_name().context("no file name")?;
    fs::copy(file, folder.join(name))
        .map(drop)
        .with_context(|| format!("cannot copy {}", file.display()))
}
