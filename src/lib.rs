//! The α → ω transformation of zirconium under nonhydrostatic stress, after Pratoori, Babaei and
//! Levitas (arXiv:2505.09570). Stress and energy density are in GPa, and tension is positive.
//!
//! Describe the problem as a [`case::Case`], and hand it to a call in [`api`]. [`io`] reads
//! stresses from other programs' output, and writes a simulation's results.
//!
//! ```
//! use omegalab::{api, case::Case};
//!
//! let case = Case::from_json(r#"{"stress": [[-4, 0.1, 0], [0.1, -4, 0], [0, 0, -4]]}"#)?;
//! let criteria = api::criteria(&case)?;
//! // The shear lowers the start from 5.06 GPa, but not as far as the 4 GPa applied.
//! assert_eq!(format!("{:.2}", criteria.start_pressure), "4.68");
//! assert!(!criteria.transforms);
//! # Ok::<(), omegalab::case::InputError>(())
//! ```
//!
//! # Features
//!
//! | feature | gives |
//! |---|---|
//! | `cli` (default) | the command; a library user leaves it out with `default-features = false` |
//! | `web` (default) | the JavaScript package, when compiling to WebAssembly |
//! | `python` | the compiled part of the Python package |
//! | `internals` | the documentation of the layers under [`api`] |

// In layers: each of these modules depends only on those above it in the list.

#[cfg_attr(not(feature = "internals"), doc(hidden))]
pub mod model;

#[cfg_attr(not(feature = "internals"), doc(hidden))]
pub mod analytic;

#[cfg_attr(not(feature = "internals"), doc(hidden))]
pub mod paper;

#[cfg_attr(not(feature = "internals"), doc(hidden))]
pub mod fem;

pub mod io;

pub mod case;

pub mod api;

mod compat;
#[cfg(all(native, feature = "python"))]
mod python;
#[cfg(web)]
mod web;
