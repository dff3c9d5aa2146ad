//! The top-level help, whose commands are grouped by what they are for. Clap has only one list.

use clap::Command;
use std::fmt::Write;

const GROUPS: [(&str, &[&str]); 6] = [
    ("Start here", &["criteria", "fraction-curve", "curve", "simulate"]),
    ("Cases and files", &["check", "expand", "schema", "read", "texture", "read-measurement"]),
    (
        "One crystal under a stress",
        &["finite-criteria", "working", "hysteresis", "retention", "landscape", "elastic-strain"],
    ),
    (
        "Samples and measurements",
        &[
            "fit",
            "explain-onset",
            "calibrate",
            "powder",
            "pole-density",
            "simulator-check",
            "method",
        ],
    ),
    (
        "Maps over stresses and directions",
        &[
            "stress-map",
            "stress-map-at",
            "stress-planes",
            "deviator-sweep",
            "pole-figure",
            "pole-figure-at",
        ],
    ),
    (
        "The material and the paper",
        &["material-summary", "material-sources", "atoms", "interface-energy", "paper-comparison"],
    ),
];

/// A command that no group names is listed last, so that a new one cannot be left out.
pub fn grouped(program: Command) -> Command {
    let names: Vec<_> = program.get_subcommands().map(Command::get_name).collect();
    let width = names.iter().map(|name| name.len()).max().unwrap_or(0);
    let others: Vec<_> = (names.into_iter())
        .filter(|name| !GROUPS.iter().any(|(_, group)| group.contains(name)))
        .collect();
    let bold = program.get_styles().get_header();
    let mut text = String::from("{about}\n\n{usage-heading} {usage}\n");
    for (title, group) in GROUPS.into_iter().chain([("Other commands", &others[..])]) {
        let _ = writeln!(text, "\n{bold}{title}:{bold:#}");
        for command in group.iter().filter_map(|name| program.find_subcommand(name)) {
            let about = command.get_about().map(ToString::to_string).unwrap_or_default();
            let _ = writeln!(text, "  {:width$}  {about}", command.get_name());
        }
    }
    let _ = write!(text, "\n{bold}Options:{bold:#}\n{{options}}{{after-help}}");
    program.help_template(text)
}
