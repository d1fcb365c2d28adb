//! Finds a Rust toolchain that can build for another target.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::package;

const DEBIAN_CARGO: &str = "/usr/bin/cargo";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";

/// Where the standard library for a target comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Toolchain {
    /// The toolchain that runs this task has it, as after `rustup target add`.
    Current,
    /// Debian's toolchain has the library's source, and builds it.
    Debian,
}

impl Toolchain {
    pub fn for_target(target: &str) -> Result<Toolchain> {
        let mut query = Command::new("rustc");
        query.args(["--print", "target-libdir", "--target", target]);
        let libraries = String::from_utf8(query.output().context("cannot run rustc")?.stdout)?;
        if Path::new(libraries.trim()).is_dir() {
            return Ok(Toolchain::Current);
        }
        ensure!(
            Path::new(DEBIAN_CARGO).exists() && Path::new(DEBIAN_RUSTC).exists(),
            "run `rustup target add {target}`, or install Debian's rustc-web, cargo-web and rust-web-src"
        );
        Ok(Toolchain::Debian)
    }

    /// Cargo, not yet with a subcommand.
    pub fn cargo(self) -> Command {
        match self {
            Toolchain::Current => Command::new(package::cargo()),
            Toolchain::Debian => {
                let mut cargo = Command::new(DEBIAN_CARGO);
                cargo.env("RUSTC", DEBIAN_RUSTC).env("RUSTDOC", "/usr/bin/rustdoc");
                cargo.env("RUSTC_BOOTSTRAP", "1");
                cargo.arg("-Zbuild-std=std,panic_abort");
                // rustup points this at its own libraries, which are not Debian's compiler's.
                cargo.env_remove("LD_LIBRARY_PATH");
                cargo
            }
        }
    }
}

/// The name of the variable that gives Cargo a setting for one target, such as its `LINKER`.
pub fn target_variable(target: &str, setting: &str) -> String {
    format!("CARGO_TARGET_{}_{setting}", target.to_uppercase().replace('-', "_"))
}
