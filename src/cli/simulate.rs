//! `omegalab simulate`.

use super::export::{ExportArgs, Exporter};
use super::{Failure, input, output};
use indicatif::{ProgressBar, ProgressStyle};
use omegalab::api::Run;
use omegalab::fem::{Simulation, Status};
use std::path::PathBuf;

pub const EXAMPLE: &str = r#"The case sets the loading and the mesh:
  loading.preset       one of the paper's loadings, "set1" to "set6"
  simulation.shape     "cube" or "sheet"
  simulation.elements  the number of elements along an edge
`omegalab check CASE` prints these fields and the others, with their defaults.

Example:
  echo '{"loading": {"preset": "set1"}, "simulation": {"shape": "sheet", "elements": 32}}' |
    omegalab simulate - > result.json"#;

#[derive(clap::Args)]
pub struct SimulateArgs {
    /// The case file, or - for standard input
    case: PathBuf,
    /// Show no progress bar. There is none anyway unless standard error is a terminal
    #[arg(short, long)]
    quiet: bool,
    #[command(flatten)]
    export: ExportArgs,
}

pub fn run(args: &SimulateArgs) -> Result<(), Failure> {
    let case = input::read_case(&args.case)?;
    let mut exporter = Exporter::new(&args.export)?;
    let mut run = Run::new(&case)?;
    let bar = if args.quiet { ProgressBar::hidden() } else { progress_bar() };
    // A file that cannot be written ends the run, but its history so far is still printed.
    let mut written = exporter.observe(&run.simulation);
    while written.is_ok() && !run.simulation.step() {
        show_progress(&bar, &run.simulation);
        written = exporter.observe(&run.simulation);
    }
    bar.finish_and_clear();

    let result = run.result();
    let written = written.and_then(|()| exporter.finish(&run.simulation));
    output::print_json(&result)?;
    written?;
    for warning in &result.warnings {
        eprintln!("warning: {}", warning.message);
    }
    match (result.status, result.note) {
        (Status::Failed, note) => Err(Failure::Unfinished(note.unwrap_or_default())),
        (_, Some(note)) => {
            eprintln!("note: {note}");
            Ok(())
        }
        _ => Ok(()),
    }
}

const BAR_LENGTH: f64 = 1e6;

fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}%  {msg}  about {eta} left")
        .expect("the template is valid");
    ProgressBar::new(BAR_LENGTH as u64).with_style(style)
}

fn show_progress(bar: &ProgressBar, simulation: &Simulation) {
    if let Some(row) = simulation.history().last() {
        bar.set_message(format!("load {:.4}  ω {:.3}", row.state.load, row.state.c));
    }
    bar.set_position((simulation.progress() * BAR_LENGTH) as u64);
}
