//! The reader as first released, whose types can name only six programs.

use crate::api::{ReadReport, ReadSummary, SeriesCriteria, SeriesReport};
use crate::io::read::{
    Assumption, Decimal, Layout, Options, Order, ReadError, Sign, Source, Stresses, Unit, read,
    setting,
};
use crate::model::Components;
use serde::{Deserialize, Serialize};

setting! {
    /// The first six values of [`Source`].
    Program, "source",
    Vasp = "vasp",
    Espresso = "espresso",
    Lammps = "lammps",
    Abaqus = "abaqus",
    Ansys = "ansys",
    Ase = "ase",
}

/// [`Options`], with a [`Program`] as its source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ReadOptions {
    pub source: Option<Program>,
    pub unit: Option<Unit>,
    pub sign: Option<Sign>,
    pub order: Option<Order>,
    pub decimal: Option<Decimal>,
    pub force: bool,
    pub default_unit: Option<Unit>,
    pub default_sign: Option<Sign>,
}

/// [`Stresses`], with a [`Program`] as its source. For any other source, `program` is `None`.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub stresses: Vec<Components>,
    pub labels: Vec<String>,
    pub label_name: String,
    pub layout: Layout,
    pub program: Option<Program>,
    pub unit: Option<Unit>,
    pub sign: Sign,
    pub order: Option<Order>,
    pub decimal: Option<Decimal>,
    pub assumed: Vec<Assumption>,
}

impl Reading {
    /// The program that wrote the text, or else its layout.
    pub fn source(&self) -> &'static str {
        self.program.map_or(self.layout.name(), Program::name)
    }
}

/// [`read`], in the types of the first release.
pub fn read_stresses(bytes: &[u8], options: &ReadOptions) -> Result<Reading, ReadError> {
    let ReadOptions { source, unit, sign, order, decimal, force, default_unit, default_sign } =
        *options;
    let source = source.map(source_of);
    let options = Options { source, unit, sign, order, decimal, force, default_unit, default_sign };
    let Stresses {
        stresses,
        labels,
        label_name,
        layout,
        source,
        unit,
        sign,
        order,
        decimal,
        assumed,
    } = read(bytes, &options)?;
    let program = source.and_then(|source| source.name().parse().ok());
    Ok(Reading {
        stresses,
        labels,
        label_name,
        layout,
        program,
        unit,
        sign,
        order,
        decimal,
        assumed,
    })
}

fn source_of(program: Program) -> Source {
    Source::ALL[program as usize]
}

fn stresses_of(reading: Reading) -> Stresses {
    let Reading {
        stresses,
        labels,
        label_name,
        layout,
        program,
        unit,
        sign,
        order,
        decimal,
        assumed,
    } = reading;
    let source = program.map(source_of);
    Stresses { stresses, labels, label_name, layout, source, unit, sign, order, decimal, assumed }
}

impl From<&Reading> for ReadSummary {
    fn from(reading: &Reading) -> Self {
        (&stresses_of(reading.clone())).into()
    }
}

impl From<Reading> for ReadReport {
    fn from(reading: Reading) -> Self {
        stresses_of(reading).into()
    }
}

impl SeriesCriteria<'_> {
    /// [`Self::judge`], for a [`Reading`].
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn report(&self, reading: Reading) -> SeriesReport {
        self.judge(stresses_of(reading))
    }

    /// [`Self::to_csv`], for a [`Reading`].
    #[cfg_attr(not(feature = "internals"), doc(hidden))]
    pub fn csv(&self, reading: &Reading) -> String {
        self.to_csv(&stresses_of(reading.clone()))
    }
}
