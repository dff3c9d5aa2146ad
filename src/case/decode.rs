//! From JSON to typed input, with errors in a user's words.
//!
//! serde's own messages speak of `f64` and sequences, take a list for an object, and suggest no
//! names. This deserializer knows the field, the value and what was expected.

use super::InputError;
use super::json::Json;
use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Deserializer, Visitor};
use std::{fmt, iter, slice};

/// The longest JSON document that is read.
pub const MAX_JSON_BYTES: usize = 1_000_000;

/// Integers up to here survive a trip through JavaScript.
const MAX_INTEGER: f64 = 9_007_199_254_740_991.0;

/// Fields where `null` says "none". Elsewhere it is refused, as JavaScript writes it for NaN.
const NULLABLE: [&str; 5] = ["nucleus", "until", "from_load", "grains", "reverse_stress"];

/// Reads a case or any other typed input. The error names the field, the value and the cause.
pub fn from_json<T: DeserializeOwned>(text: &str) -> Result<T, InputError> {
    T::deserialize(&parse_within_limit(text)?)
}

fn parse_within_limit(text: &str) -> Result<Json, InputError> {
    if text.len() > MAX_JSON_BYTES {
        let cause = format!("the JSON has {} bytes; the limit is {MAX_JSON_BYTES}", text.len());
        return Err(InputError::new("", cause));
    }
    Json::parse(text)
}

/// The nearest of `names` if one is near, and otherwise all of them.
fn suggestion(written: &str, names: &[&str]) -> String {
    let written = written.chars().take(40).collect::<String>().to_ascii_lowercase();
    let likeness = |name: &&&str| (1e6 * strsim::jaro_winkler(&written, name)) as u32;
    match names.iter().rev().max_by_key(likeness) {
        Some(name) if likeness(&name) > 700_000 => format!("did you mean `{name}`?"),
        _ => format!("the choices are `{}`", names.join("`, `")),
    }
}

impl de::Error for InputError {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        Self::new("", cause.to_string())
    }
    fn unknown_field(field: &str, expected: &'static [&'static str]) -> Self {
        Self::new(format!("{field:.40}"), format!("unknown field; {}", suggestion(field, expected)))
    }
    fn unknown_variant(name: &str, expected: &'static [&'static str]) -> Self {
        Self::new("", format!("\"{name:.40}\" is not known; {}", suggestion(name, expected)))
    }
    fn duplicate_field(field: &'static str) -> Self {
        Self::new(field, "given twice")
    }
    fn missing_field(field: &'static str) -> Self {
        Self::new(field, "missing")
    }
}

impl Json {
    fn is_not(&self, expected: &str) -> InputError {
        InputError::new("", format!("expected {expected}, but found {self}"))
    }

    fn number(&self) -> Result<f64, InputError> {
        match self {
            Json::Number(value) => Ok(*value),
            Json::Text(text) if text.parse::<f64>().is_ok_and(|value| !value.is_finite()) => {
                Err(InputError::new("", format!("{text:.40} is not a finite number")))
            }
            _ => Err(self.is_not("a finite number")),
        }
    }

    fn whole_number(&self, largest: f64) -> Result<u64, InputError> {
        match self.number()? {
            value if value.fract() != 0.0 || value < 0.0 => {
                Err(self.is_not("a whole number that is not negative"))
            }
            value if value > largest => Err(InputError::new("", format!("{self} is too large"))),
            value => Ok(value as u64),
        }
    }
}

macro_rules! whole_numbers {
    ($($method:ident up to $largest:expr;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
            visitor.visit_u64(self.whole_number($largest)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for &Json {
    type Error = InputError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        match self {
            Json::Null => visitor.visit_unit(),
            Json::Bool(value) => visitor.visit_bool(*value),
            Json::Number(value) if value.fract() == 0.0 && value.abs() <= MAX_INTEGER => {
                visitor.visit_i64(*value as i64)
            }
            Json::Number(value) => visitor.visit_f64(*value),
            Json::Text(text) => visitor.visit_str(text),
            Json::List(items) => visitor.visit_seq(Items(items.iter().enumerate())),
            Json::Object(fields) => visitor.visit_map(Fields(fields)),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        visitor.visit_f64(self.number()?)
    }

    whole_numbers! {
        deserialize_u8 up to u8::MAX.into();
        deserialize_u16 up to u16::MAX.into();
        deserialize_u32 up to u32::MAX.into();
        deserialize_u64 up to MAX_INTEGER;
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        let Json::Bool(value) = self else { return Err(self.is_not("true or false")) };
        visitor.visit_bool(*value)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        let Json::Text(text) = self else { return Err(self.is_not("text")) };
        visitor.visit_str(text)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        if matches!(self, Json::Null) { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, InputError> {
        let Json::List(items) = self else { return Err(self.is_not("a list")) };
        visitor.visit_seq(Items(items.iter().enumerate()))
    }

    fn deserialize_tuple<V: Visitor<'de>>(
        self,
        length: usize,
        visitor: V,
    ) -> Result<V::Value, InputError> {
        match self {
            Json::List(items) if items.len() == length => self.deserialize_seq(visitor),
            _ => Err(self.is_not(&format!("a list of {length}"))),
        }
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, InputError> {
        let Json::Object(fields) = self else { return Err(self.is_not("an object")) };
        visitor.visit_map(Fields(fields))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &'static str,
        names: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, InputError> {
        match self {
            Json::Text(text) => visitor.visit_enum(StrDeserializer::new(text)),
            _ => Err(self.is_not(&format!("one of `{}`", names.join("`, `")))),
        }
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 f32 char str bytes byte_buf unit unit_struct newtype_struct tuple_struct
        map identifier ignored_any
    }
}

struct Items<'j>(iter::Enumerate<slice::Iter<'j, Json>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = InputError;

    fn next_element_seed<T: DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, InputError> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(item).map(Some).map_err(|error| error.under(&format!("[{index}]")))
    }
}

/// The fields not yet read.
struct Fields<'j>(&'j [(String, Json)]);

impl<'j> Fields<'j> {
    fn take(&mut self) -> Result<&'j (String, Json), InputError> {
        let field = self.0.split_off_first().ok_or_else(|| InputError::new("", "no value"))?;
        match field {
            (key, Json::Null) if !NULLABLE.contains(&key.as_str()) => Err(InputError::new(
                key,
                "null is not a value; leave the field out for its default",
            )),
            _ => Ok(field),
        }
    }
}

impl<'de> de::MapAccess<'de> for Fields<'_> {
    type Error = InputError;

    fn next_key_seed<K: DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, InputError> {
        self.0.first().map(|(key, _)| seed.deserialize(StrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(
        &mut self,
        seed: V,
    ) -> Result<V::Value, InputError> {
        let (key, value) = self.take()?;
        seed.deserialize(value).map_err(|error| error.under(key))
    }
}
