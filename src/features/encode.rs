//! Writes named arrays as npz or as JSON, so that both always hold the same keys.

use ndarray::{ArrayD, ArrayViewD, Axis};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::error::Result;
use crate::formats::npz;
use crate::job::{Format, Output};

pub(crate) enum Array {
    F64(ArrayD<f64>),
    F32(ArrayD<f32>),
    Index(ArrayD<u32>),
}

pub(super) fn encode(
    arrays: &[(&str, Array)],
    format: Format,
    warnings: Vec<String>,
) -> Result<Output> {
    if format == Format::Json {
        return Output::json(&Document { arrays, warnings });
    }
    let mut writer = npz::Writer::new();
    for (key, array) in arrays {
        match array {
            Array::F64(array) => writer.add(key, array)?,
            Array::F32(array) => writer.add(key, array)?,
            Array::Index(array) => writer.add(key, array)?,
        }
    }
    writer.finish().map(Output::new)
}

struct Document<'a> {
    arrays: &'a [(&'a str, Array)],
    warnings: Vec<String>,
}

impl Serialize for Document<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        for (key, array) in self.arrays {
            match array {
                Array::F64(array) => map.serialize_entry(key, &Nested(array.view()))?,
                Array::F32(array) => map.serialize_entry(key, &Nested(array.view()))?,
                Array::Index(array) => map.serialize_entry(key, &Nested(array.view()))?,
            }
        }
        map.serialize_entry("warnings", &self.warnings)?;
        map.end()
    }
}

/// An array as nested lists.
struct Nested<'a, T>(ArrayViewD<'a, T>);

impl<T: Serialize> Serialize for Nested<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.ndim() {
            0 => self.0.first().serialize(serializer),
            1 => serializer.collect_seq(&self.0),
            _ => serializer.collect_seq(self.0.axis_iter(Axis(0)).map(Nested)),
        }
    }
}
