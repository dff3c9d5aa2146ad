//! LAMMPS: the pressure tensor in thermo output of any style, and in a file of `fix ave/time`.
//!
//! A log echoes its script, whose comments and variables speak of units and signs, as in
//! `# GPa, tension positive`, that are not those of the thermo output. So only `units` is heeded.

pub(super) mod script;
mod thermo;

use super::{Output, Reader, UnitRule, opens_with};
use crate::io::read::component::{Component, Family};
use crate::io::read::draft::Record;
use crate::io::read::token::cell_value;
use crate::io::read::{Order, ReadError, Sign, Unit, error_at, quoted};
use thermo::{Thermo, column_names, without_yaml};

pub(super) const READER: Reader = Reader {
    name: "LAMMPS",
    unit: UnitRule::Asked(
        "no LAMMPS units command is in this text. Pressure is in bar for units metal, and in atm \
        for units real. Without the command LAMMPS uses lj units, which have no value in GPa",
    ),
    sign: Some(Sign::CompressionPositive),
    order: Some(Order::Abaqus),
    is_banner: |line| is_log(line) || line.starts_with("ITEM: "),
    is_heading: |line| thermo::is_typical_header(line) || step_of_rule(line).is_some(),
    read,
    block: "thermo output that has all of Pxx, Pyy and Pzz. To print them, add pxx pyy pzz pxy pxz \
        pyz to thermo_style custom",
    advice: "Add pxx pyy pzz pxy pxz pyz to thermo_style custom, and give the log. Variables such \
        as v_sxx are not read, because their unit and sign are the script's own",
};

fn is_log(line: &str) -> bool {
    let signs = ["LAMMPS (", "thermo_style", "Loop time of", "keywords: [", "# Time-averaged data"];
    signs.iter().any(|words| opens_with(line, words))
}

#[derive(Default)]
struct Log<'a> {
    unit: Option<Unit>,
    thermo: Option<Thermo<'a>>,
    /// The step of `line multi` output that is being gathered, and its label.
    step: Option<(Record, &'a str)>,
    /// The numbers of values on the lines that `fix print` writes to the log.
    printed_widths: Vec<usize>,
    /// The first line of the present run, and the number of stresses before it.
    run: Option<(usize, usize)>,
    /// The first lines of the runs that have no pressure tensor.
    runs_without: Vec<usize>,
    last_run_has_stress: bool,
}

fn read(output: &mut Output) -> Result<(), ReadError> {
    let mut log = Log::default();
    let mut is_file = false;
    while let Some((at, printed)) = output.next_untrimmed() {
        let line = printed.trim();
        is_file |= opens_with(line, "LAMMPS (") || opens_with(line, "# Time-averaged data");
        if let Some(thermo) = log.thermo.as_mut().filter(|_| thermo::is_row(without_yaml(line))) {
            thermo.take(output, at, printed, log.unit, is_file, &log.printed_widths)?;
        } else if let Some(style) = script::unit_style(line) {
            log.unit = Some(script::pressure_unit(at, style)?);
        } else if let Some(names) = column_names(line) {
            log.end_run(output)?;
            log.run = Some((at, output.draft.records.len()));
            log.thermo = Thermo::new(&names, &mut output.draft);
        } else if let Some(step) = step_of_rule(line) {
            log.end_step(output)?;
            log.run.get_or_insert((at, output.draft.records.len()));
            log.step = Some((Record::at(at), step));
            output.draft.label_name = "Step".into();
        } else if opens_with(line, "Loop time of") {
            log.run.get_or_insert((at, output.draft.records.len()));
            log.end_run(output)?;
        } else if script::is_command(line) {
            log.printed_widths.extend(script::printed_width(line));
        } else if line.contains(" = ") && !line.contains('#') {
            log.take_named(output, at, line, is_file)?;
        } else if !output.has_banner {
            output.draft.heed_title(at, line)?;
        }
    }
    log.end_run(output)?;
    log.list_runs_without(output);
    Ok(())
}

/// The step in the rule that opens each step of `line multi` output.
fn step_of_rule(line: &str) -> Option<&str> {
    let rest = line.strip_prefix("-----")?.trim_start_matches('-').strip_prefix(" Step ")?;
    rest.split_whitespace().next().filter(|_| rest.contains("CPU ="))
}

impl Log<'_> {
    /// Takes the pressures among the `name = value` triples of `line multi` output.
    fn take_named(
        &mut self,
        output: &mut Output,
        at: usize,
        line: &str,
        is_file: bool,
    ) -> Result<(), ReadError> {
        let words: Vec<&str> = line.split_whitespace().take(100).collect();
        for triple in words.windows(3).filter(|triple| triple[1] == "=") {
            let component = Component::named(triple[0]).filter(|c| c.family == Family::Pressure);
            let (Some(component), Some((record, _))) = (component, &mut self.step) else {
                continue;
            };
            let not_a_number = || error_at(at, &format!("{} is not a number", quoted(triple[2])));
            record.values[component.slot] = Some(cell_value(triple[2]).ok_or_else(not_a_number)?);
        }
        if is_file && output.check_last_number().is_err() {
            self.step = None;
            output.push(Err(error_at(at, "the last step is cut short")), None)?;
        }
        Ok(())
    }

    fn end_step(&mut self, output: &mut Output) -> Result<(), ReadError> {
        let Some((record, step)) = self.step.take() else { return Ok(()) };
        let given = |record: &Record| record.values.iter().flatten().count();
        let in_run = self.run.and_then(|(_, first)| output.draft.records.get(first));
        let is_whole = [0, 4, 8].iter().all(|&slot| record.values[slot].is_some())
            && in_run.is_none_or(|first| given(first) == given(&record));
        let result = match is_whole {
            true => Ok(record.in_unit(self.unit)),
            false if given(&record) == 0 && in_run.is_none() => return Ok(()),
            false => Err(error_at(record.line, "this step lacks a component of the pressure")),
        };
        output.push(result, Some(step.to_owned()))
    }

    fn end_run(&mut self, output: &mut Output) -> Result<(), ReadError> {
        self.end_step(output)?;
        let had_columns = self.thermo.take().is_some();
        if let Some((line, before)) = self.run.take() {
            self.last_run_has_stress = had_columns || output.draft.records.len() > before;
            self.runs_without.extend((!self.last_run_has_stress).then_some(line));
        }
        Ok(())
    }

    fn list_runs_without(&self, output: &mut Output) {
        let mut earlier = &self.runs_without[..];
        if let Some((line, rest)) = earlier.split_last().filter(|_| !self.last_run_has_stress) {
            let sentence = format!(
                "The last run, at line {line}, has no pressure columns (Pxx, Pyy, Pzz). So the \
                last stress here is from an earlier run, and is not the final state."
            );
            output.draft.assume("text", &sentence);
            earlier = rest;
        }
        if let [line, ..] = earlier {
            let sentence = format!(
                "Earlier runs without pressure columns were left out: {}, the first at line {line}.",
                earlier.len()
            );
            output.draft.assume("text", &sentence);
        }
    }
}
