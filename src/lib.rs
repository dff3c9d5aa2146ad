//! The α → ω transformation of zirconium under nonhydrostatic stress, after Pratoori, Babaei and
//! Levitas (arXiv:2505.09570).
//!
//! Stress and energy density are in GPa, and stress is tension-positive. Each module depends only
//! on those listed before it: [`model`], [`analytic`], [`paper`], [`fem`], [`io`], [`case`], [`api`].

pub mod analytic;
pub mod api;
pub mod case;
mod compat;
pub mod fem;
pub mod io;
pub mod model;
pub mod paper;
#[cfg(all(native, feature = "python"))]
mod python;
#[cfg(web)]
mod web;
