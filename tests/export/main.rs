//! Exported files, read back by VTK's own reader and by a plain split of the CSV.

mod cli;
#[path = "../common/mod.rs"]
mod common;
mod writers;

use common::assert_near;
use serde_json::Value;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// An empty folder for one test's files.
fn scratch(name: &str) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("export").join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    folder
}

fn read_with_vtk(path: &Path) -> Value {
    let python = env::var("OMEGALAB_PYTHON").unwrap_or_else(|_| "python3".into());
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/export/read_vtk.py");
    let output = Command::new(python).arg(script).arg(path).output().unwrap();
    let complaints = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && complaints.is_empty(), "{complaints}");
    serde_json::from_slice(&output.stdout).unwrap()
}

fn tuples(array: &Value) -> Vec<Vec<f64>> {
    serde_json::from_value(array.clone()).unwrap()
}

fn scalars(array: &Value) -> Vec<f64> {
    tuples(array).concat()
}

/// Each column by its heading.
fn read_csv(text: &str) -> HashMap<String, Vec<f64>> {
    let lines: Vec<Vec<_>> = text.lines().map(|line| line.split(',').collect()).collect();
    assert!(lines.iter().all(|cells| cells.len() == lines[0].len()));
    let column = |index: usize| lines[1..].iter().map(|row| row[index].parse().unwrap()).collect();
    lines[0].iter().enumerate().map(|(index, name)| (name.to_string(), column(index))).collect()
}
