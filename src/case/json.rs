//! JSON text as a tree that, unlike `serde_json::Value`, keeps a repeated key to be refused.

use super::InputError;
use super::check::shown;
use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use std::fmt;

pub enum Json {
    Null,
    Bool(bool),
    Number(f64),
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Result<Self, InputError> {
        let text = text.trim_start_matches('\u{feff}');
        let mut reader = serde_json::Deserializer::from_str(text);
        let mut path = Vec::new();
        let tree = reader.deserialize_any(Builder(&mut path));
        tree.and_then(|tree| reader.end().map(|()| tree)).map_err(|error| {
            let error = InputError::new("", syntax_cause(text, &error));
            path.iter().fold(error, |error, parent| error.under(parent))
        })
    }
}

/// Python writes NaN and Infinity into JSON, so they get a message of their own.
fn syntax_cause(text: &str, error: &serde_json::Error) -> String {
    let line = text.lines().nth(error.line().saturating_sub(1)).unwrap_or_default();
    let is_word = |c: char| c.is_ascii_alphanumeric() || "+-.".contains(c);
    let (before, after) = line.split_at_checked(error.column()).unwrap_or((line, ""));
    let start = before.trim_end_matches(is_word).len();
    let word = &line[start..line.len() - after.trim_start_matches(is_word).len()];
    match word.parse::<f64>() {
        Ok(number) if !number.is_finite() => format!("{word:.40} is not a finite number"),
        _ => format!("not valid JSON: {error}"),
    }
}

/// The value as an error message quotes it.
impl fmt::Display for Json {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Json::Null => write!(out, "null"),
            Json::Bool(value) => write!(out, "{value}"),
            Json::Number(value) => write!(out, "{}", shown(*value)),
            Json::Text(text) => write!(out, "the text \"{text:.40}\""),
            Json::List(items) => write!(out, "a list of {}", items.len()),
            Json::Object(_) => write!(out, "an object"),
        }
    }
}

/// Builds the tree. On a syntax error it leaves the path to it, innermost first.
struct Builder<'p>(&'p mut Vec<String>);

impl<'de> serde::de::DeserializeSeed<'de> for Builder<'_> {
    type Value = Json;
    fn deserialize<D: Deserializer<'de>>(self, reader: D) -> Result<Json, D::Error> {
        reader.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Builder<'_> {
    type Value = Json;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("JSON")
    }
    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }
    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }
    fn visit_i64<E>(self, value: i64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_u64<E>(self, value: u64) -> Result<Json, E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_f64<E>(self, value: f64) -> Result<Json, E> {
        Ok(Json::Number(value))
    }
    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Json, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list
            .next_element_seed(Builder(self.0))
            .inspect_err(|_| self.0.push(format!("[{}]", items.len())))?
        {
            items.push(item);
        }
        Ok(Json::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Json, A::Error> {
        let mut fields = Vec::new();
        while let Some(key) = object.next_key::<String>()? {
            let value = object.next_value_seed(Builder(self.0));
            let value = value.inspect_err(|_| self.0.push(format!("{key:.40}")))?;
            fields.push((key, value));
        }
        Ok(Json::Object(fields))
    }
}
