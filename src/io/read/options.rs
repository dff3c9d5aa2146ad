//! The conventions that a text may leave open.

use super::ReadError;
use serde::{Deserialize, Serialize};

/// What the user knows about a text. An option fills in what the text does not state.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(web, derive(tsify::Tsify))]
#[cfg_attr(web, tsify(rename = "ReadOptions"))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Options {
    /// The program whose unit, sign and order hold for numbers copied without their heading.
    pub source: Option<Source>,
    pub unit: Option<Unit>,
    pub sign: Option<Sign>,
    pub order: Option<Order>,
    pub decimal: Option<Decimal>,
    /// Lets `unit` and `sign` overrule the text, where a contradiction is otherwise refused.
    pub force: bool,
    /// What to assume, in place of GPa, where nothing states a unit.
    pub default_unit: Option<Unit>,
    /// What to assume, in place of tension, where nothing states a sign.
    pub default_sign: Option<Sign>,
}

/// An enum whose values have public names, parsed in any letter case.
macro_rules! setting {
    ($(#[$doc:meta])* $type:ident, $field:literal,
     $($(#[$value_doc:meta])* $value:ident = $name:literal,)+) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[cfg_attr(web, derive(tsify::Tsify))]
        pub enum $type { $($(#[$value_doc])* #[serde(rename = $name)] $value,)+ }

        impl $type {
            pub const NAMES: &[&str] = &[$($name),+];
            pub(crate) const ALL: &[Self] = &[$(Self::$value),+];

            pub fn name(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }

        impl std::str::FromStr for $type {
            type Err = ReadError;

            fn from_str(name: &str) -> Result<Self, ReadError> {
                $crate::io::read::position($field, Self::NAMES, name).map(|index| Self::ALL[index])
            }
        }
    };
}
pub(crate) use setting;

pub(crate) fn position(
    field: &'static str,
    names: &[&str],
    name: &str,
) -> Result<usize, ReadError> {
    names.iter().position(|known| known.eq_ignore_ascii_case(name)).ok_or_else(|| {
        ReadError::new(field, format!("{} is not one of {}", super::quoted(name), names.join(", ")))
    })
}

setting! {
    /// A program that prints stresses.
    #[non_exhaustive]
    Source, "source",
    Vasp = "vasp",
    Espresso = "espresso",
    Lammps = "lammps",
    Abaqus = "abaqus",
    Ansys = "ansys",
    /// Also extended XYZ.
    Ase = "ase",
    Abacus = "abacus",
    Abinit = "abinit",
    Aims = "fhi-aims",
    Calculix = "calculix",
    Castep = "castep",
    Cp2k = "cp2k",
    Gpumd = "gpumd",
    Paraview = "paraview",
    Siesta = "siesta",
}

setting! {
    /// A unit of stress.
    Unit, "unit",
    Gigapascal = "GPa",
    Megapascal = "MPa",
    Kilopascal = "kPa",
    Pascal = "Pa",
    Megabar = "Mbar",
    Kilobar = "kbar",
    Bar = "bar",
    Atmosphere = "atm",
    ElectronvoltPerCubicAngstrom = "eV/A3",
    RydbergPerCubicBohr = "Ry/bohr3",
    HartreePerCubicBohr = "Ha/bohr3",
    Barye = "dyn/cm2",
    Psi = "psi",
    Ksi = "ksi",
}

setting! {
    /// What a positive normal stress means in the text.
    Sign, "sign",
    TensionPositive = "tension-positive",
    CompressionPositive = "compression-positive",
}

setting! {
    /// The order of six numbers. Each starts with 11 22 33.
    Order, "order",
    /// Then 23 13 12.
    Voigt = "voigt",
    /// Then 12 13 23.
    Abaqus = "abaqus",
    /// Then 12 23 13.
    Vasp = "vasp",
}

setting! {
    /// The decimal mark. The other of the two then groups thousands.
    Decimal, "decimal",
    Point = "point",
    Comma = "comma",
}

impl Order {
    /// Where each of the six numbers goes in a matrix stored row by row.
    pub(super) fn slots(self) -> [usize; 6] {
        match self {
            Self::Voigt => [0, 4, 8, 5, 2, 1],
            Self::Abaqus => [0, 4, 8, 1, 2, 5],
            Self::Vasp => [0, 4, 8, 1, 5, 2],
        }
    }
}

impl Unit {
    /// Divides where it can, so that 150 MPa is the number closest to 0.15.
    pub(super) fn to_gigapascal(self, value: f64) -> f64 {
        match self {
            Self::Gigapascal => value,
            Self::Megapascal => value / 1e3,
            Self::Kilopascal => value / 1e6,
            Self::Pascal => value / 1e9,
            Self::Megabar => value * 100.0,
            Self::Kilobar => value / 10.0,
            Self::Bar => value / 1e4,
            Self::Atmosphere => value * 101_325.0 / 1e9,
            Self::ElectronvoltPerCubicAngstrom => value * 160.217_663_4,
            Self::RydbergPerCubicBohr => value * 14_710.507_85,
            Self::HartreePerCubicBohr => value * 29_421.015_7,
            Self::Barye => value / 1e10,
            Self::Psi => value * 6.894_757_293e-6,
            Self::Ksi => value * 6.894_757_293e-3,
        }
    }

    /// The unit that a word in a text spells, such as `eV/Å³` or `N/mm^2`.
    pub(super) fn spelled(word: &str) -> Option<Self> {
        let word = word.trim_end_matches('.');
        let opens_like_unit =
            word.starts_with(|c: char| "abdeghkmnpr".contains(c.to_ascii_lowercase()));
        // In lower case, mbar is as likely a millibar.
        if !opens_like_unit || word.len() > 20 || word == "mbar" {
            return None;
        }
        let letters = word.chars().filter(|c| !matches!(c, '^' | '*')).map(|c| match c {
            '²' => '2',
            '³' => '3',
            'Å' | 'å' | '\u{212B}' => 'a',
            _ => c.to_ascii_lowercase(),
        });
        let word: String = letters.collect();
        let name = match word.as_str() {
            "n/mm2" => "MPa",
            "n/m2" => "Pa",
            "kb" | "kbars" => "kbar",
            "bars" => "bar",
            "ev/ang3" | "ev/angstrom3" => "eV/A3",
            "hartree/bohr3" | "au/bohr3" => "Ha/bohr3",
            other => other,
        };
        Self::NAMES.iter().position(|known| known.eq_ignore_ascii_case(name)).map(|i| Self::ALL[i])
    }
}
