//! NumPy arrays, made through NumPy's Python interface so that one wheel suits every version of it.

use pyo3::prelude::*;
use pyo3::types::PyByteArray;

pub trait Element: Copy {
    const DTYPE: &str;
    fn bytes(self) -> impl IntoIterator<Item = u8>;
}

impl Element for f64 {
    const DTYPE: &str = "float64";
    fn bytes(self) -> impl IntoIterator<Item = u8> {
        self.to_ne_bytes()
    }
}

impl Element for i32 {
    const DTYPE: &str = "int32";
    fn bytes(self) -> impl IntoIterator<Item = u8> {
        self.to_ne_bytes()
    }
}

impl Element for bool {
    const DTYPE: &str = "bool";
    fn bytes(self) -> impl IntoIterator<Item = u8> {
        [self.into()]
    }
}

/// A writable array, filled with its last index running fastest. The parts of `shape` are joined,
/// such as those of a grid and of a tensor.
pub fn array<'py, T: Element>(
    py: Python<'py>,
    shape: &[&[usize]],
    values: impl IntoIterator<Item = T>,
) -> PyResult<Bound<'py, PyAny>> {
    let mut bytes = Vec::new();
    for value in values {
        bytes.extend(value.bytes());
    }
    let buffer = PyByteArray::new(py, &bytes);
    let flat = py.import("numpy")?.call_method1("frombuffer", (buffer, T::DTYPE))?;
    flat.call_method1("reshape", (shape.concat(),))
}
