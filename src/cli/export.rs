//! The files that `omegalab simulate` writes beside its JSON.

use super::Failure;
use omegalab::fem::Simulation;
use omegalab::io::write;
use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

#[derive(clap::Args, Debug)]
pub struct ExportArgs {
    /// Write the history as CSV
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Write the final fields as VTK image data
    #[arg(long, value_name = "FILE")]
    vti: Option<PathBuf>,
    /// Write a time series for ParaView: NAME.pvd, and NAME_0000.vti and so on beside it
    #[arg(long, value_name = "NAME.pvd")]
    pvd: Option<PathBuf>,
    /// The most frames in the series after the first, at equal steps of progress
    #[arg(long, value_name = "COUNT", default_value_t = 20, requires = "pvd")]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=9999))]
    frames: u16,
}

pub struct Exporter<'a> {
    args: &'a ExportArgs,
    /// The time and name of each file of the series so far.
    series: Vec<(f64, String)>,
    /// When the latest file was written: the length of the history, and the interval of progress.
    /// `--frames` cuts the progress from 0 to 1 into that many equal intervals.
    latest: Option<(usize, u16)>,
}

impl<'a> Exporter<'a> {
    /// Refuses a file that cannot be written now, rather than after a long run.
    pub fn new(args: &'a ExportArgs) -> Result<Self, Failure> {
        let paths: Vec<_> = [&args.csv, &args.vti, &args.pvd].into_iter().flatten().collect();
        for (index, path) in paths.iter().enumerate() {
            if paths[..index].contains(path) {
                let cause = format!("{}: named for two different outputs", path.display());
                return Err(Failure::BadInput(cause));
            }
            check_writable(path)?;
        }
        Ok(Self { args, series: Vec::new(), latest: None })
    }

    /// To be called before the first step and after each one.
    pub fn observe(&mut self, simulation: &Simulation) -> Result<(), Failure> {
        // The progress can reach 1 well before the run ends, so `finish` writes the last frame.
        let interval = (simulation.progress() * f64::from(self.args.frames)) as u16;
        let interval = interval.min(self.args.frames - 1);
        if self.latest.is_none_or(|(_, latest)| interval > latest) {
            self.extend_series(simulation, interval)?;
        }
        Ok(())
    }

    /// Writes all that the run has, however it ended.
    pub fn finish(mut self, simulation: &Simulation) -> Result<(), Failure> {
        if let Some(file) = &self.args.csv {
            save(file, &write::history_csv(&simulation.setup().path, simulation.history()))?;
        }
        if let Some(file) = &self.args.vti {
            save(file, &write::present_vti(simulation))?;
        }
        self.extend_series(simulation, self.args.frames)
    }

    /// The collection is rewritten with each frame, so that an interrupted run can be opened.
    fn extend_series(&mut self, simulation: &Simulation, interval: u16) -> Result<(), Failure> {
        let rows = simulation.history().len();
        if let Some(collection) = &self.args.pvd
            && self.latest.is_none_or(|(latest, _)| rows > latest)
        {
            let stem = collection.file_stem().unwrap_or_default().to_string_lossy();
            let name = format!("{stem}_{:04}.vti", self.series.len());
            save(&collection.with_file_name(&name), &write::present_vti(simulation))?;
            self.series.push((simulation.history()[rows - 1].time, name));
            self.latest = Some((rows, interval));
            save(collection, &write::series_pvd(&self.series))?;
        }
        Ok(())
    }
}

/// Tries to open the file for writing, without changing it or leaving a new one behind.
fn check_writable(path: &Path) -> Result<(), Failure> {
    let is_new = path.symlink_metadata().is_err();
    let opened = OpenOptions::new().append(true).create(true).open(path).map(drop);
    opened
        .and_then(|()| if is_new { fs::remove_file(path) } else { Ok(()) })
        .map_err(|error| Failure::file(path, &error))
}

fn save(path: &Path, text: &str) -> Result<(), Failure> {
    fs::write(path, text).map_err(|error| Failure::file(path, &error))
}
