//! Elementary functions that give the same digits on every machine, which those of the standard
//! library do not. Whatever goes into a simulation's result uses these, so that a link gives the
//! same run everywhere.

pub(crate) trait Portable {
    fn sine(self) -> f64;
    fn cosine(self) -> f64;
    fn arccosine(self) -> f64;
    /// As `atan2`.
    fn arctangent(self, x: f64) -> f64;
    fn hypotenuse(self, other: f64) -> f64;
    fn exponential(self) -> f64;
    fn power(self, exponent: f64) -> f64;
}

impl Portable for f64 {
    fn sine(self) -> f64 {
        libm::sin(self)
    }

    fn cosine(self) -> f64 {
        libm::cos(self)
    }

    fn arccosine(self) -> f64 {
        libm::acos(self)
    }

    fn arctangent(self, x: f64) -> f64 {
        libm::atan2(self, x)
    }

    fn hypotenuse(self, other: f64) -> f64 {
        libm::hypot(self, other)
    }

    fn exponential(self) -> f64 {
        libm::exp(self)
    }

    fn power(self, exponent: f64) -> f64 {
        libm::pow(self, exponent)
    }
}
