//! A prediction as named arrays, which is how files and networks give it.

use std::collections::BTreeMap;

use glam::DVec3;
use ndarray::{ArrayD, arr0, arr1};

use crate::complex::geometry::Frame;
use crate::error::Result;
use crate::formats::npz;

pub(super) const FORMAT_VERSION: i64 = 1;

#[derive(Default)]
pub(crate) struct Arrays(pub(super) BTreeMap<String, ArrayD<f64>>);

impl Arrays {
    pub fn insert(&mut self, key: String, array: ArrayD<f64>) {
        self.0.insert(key, array);
    }

    pub fn is_finite(&self) -> bool {
        self.0.values().flatten().all(|value| value.is_finite())
    }

    pub fn move_points(&mut self, moved: impl Fn(DVec3) -> DVec3) {
        let is_points = |key: &str| key.ends_with("_points") || key.ends_with("_position");
        let arrays = self.0.iter_mut().filter(|(key, _)| is_points(key));
        for numbers in arrays.filter_map(|(_, array)| array.as_slice_mut()) {
            for point in numbers.chunks_mut(3) {
                moved(DVec3::from_slice(point)).write_to_slice(point);
            }
        }
    }

    /// `frame` leads back to the coordinates of the cloud.
    pub fn to_npz(&self, frame: Frame) -> Result<Vec<u8>> {
        let mut npz = npz::Writer::new();
        for (key, array) in &self.0 {
            npz.add(key, &array.mapv(|value| value as f32))?;
        }
        npz.add("centre", &arr1(&frame.centre.to_array()))?;
        npz.add("size", &arr0(frame.size))?;
        npz.add("format_version", &arr0(FORMAT_VERSION))?;
        npz.finish()
    }
}
