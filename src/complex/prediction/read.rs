//! Reads and checks a prediction in npz, JSON or ComplexGen's pickle.

use std::collections::BTreeMap;

use glam::DVec3;
use ndarray::{Array2, ArrayD};
use serde_json::Value as Json;

use super::arrays::FORMAT_VERSION;
use super::{Arrays, Element, Prediction};
use crate::complex::chain::{CURVE_POINTS, CurveKind, GRID_SIDE, PatchKind};
use crate::complex::geometry::{Frame, least};
use crate::error::{Code, Error, Result};
use crate::formats::pickle::Pickle;
use crate::formats::{Kind, npz, text};

const BAD_PREDICTION: Code = Code::unusable("bad_prediction");
/// Of each kind. ComplexGen's network gives 100 to 150.
const MOST_CANDIDATES: usize = 2000;
/// A parsed number takes several times the room of its text.
const MOST_JSON_BYTES: usize = 64 << 20;
/// A prediction is scaled to a side of 1, so this is far beyond any honest coordinate.
const LARGEST_COORDINATE: f64 = 1e3;

const KEYS: [&str; 13] = [
    "corners_valid_prob",
    "corners_position",
    "curves_valid_prob",
    "curves_closed_prob",
    "curves_type_prob",
    "curves_points",
    "patches_valid_prob",
    "patches_closed_prob",
    "patches_type_prob",
    "patches_points",
    "curve_corner_similarity",
    "patch_curve_similarity",
    "patch_corner_similarity",
];

/// What a downloaded prediction has besides.
const OWN_KEYS: [&str; 3] = ["format_version", "centre", "size"];

pub(crate) fn read(kind: Kind, bytes: &[u8]) -> Result<Prediction> {
    let arrays = Arrays(match kind {
        Kind::Npz => npz::read(bytes, |key| KEYS.contains(&key) || OWN_KEYS.contains(&key))?,
        Kind::Pickle => collect(
            Pickle::parse(bytes)?.root(),
            |value, key| value.get(key),
            |value| value.array(),
        )?,
        _ => collect(&parse_json(bytes)?, |value, key| value.get(key), json_array)?,
    });
    arrays.checked()
}

fn bad(detail: String) -> Error {
    Error::new(BAD_PREDICTION, detail)
}

/// Finds each array under its own key, or nested as `["curves"]["prediction"]["valid_prob"]`.
fn collect<V: Copy>(
    root: V,
    get: impl Fn(V, &str) -> Option<V>,
    array: impl Fn(V) -> Result<ArrayD<f64>>,
) -> Result<BTreeMap<String, ArrayD<f64>>> {
    let nested = |key: &str| {
        key.split_once('_')
            .and_then(|(kind, rest)| get(get(get(root, kind)?, "prediction")?, rest))
    };
    let found = KEYS
        .iter()
        .filter_map(|&key| Some((key, get(root, key).or_else(|| nested(key))?)));
    found
        .map(|(key, value)| {
            Ok((
                key.to_owned(),
                array(value).map_err(|error| error.within(format!("`{key}`")))?,
            ))
        })
        .collect()
}

fn parse_json(bytes: &[u8]) -> Result<Json> {
    if bytes.len() > MOST_JSON_BYTES {
        let detail = format!(
            "A prediction in JSON may have {} MiB. Send it as npz.",
            MOST_JSON_BYTES >> 20
        );
        return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
    }
    // Python writes these words for numbers that JSON lacks. As nulls, they are reported with their array.
    let text = text::decode(bytes)
        .replace("NaN", "null")
        .replace("-Infinity", "null")
        .replace("Infinity", "null");
    serde_json::from_str(&text).map_err(|error| {
        Error::new(
            Code::MALFORMED_FILE,
            format!("The JSON cannot be read: {error}. Write it again with json.dump."),
        )
    })
}

fn json_array(root: &Json) -> Result<ArrayD<f64>> {
    fn flatten(value: &Json, shape: &[usize], numbers: &mut Vec<f64>) -> Option<()> {
        match (value, shape) {
            (Json::Array(items), [length, rest @ ..]) if items.len() == *length => items
                .iter()
                .try_for_each(|item| flatten(item, rest, numbers)),
            (Json::Number(_) | Json::Null, []) => {
                numbers.push(value.as_f64().unwrap_or(f64::NAN));
                Some(())
            }
            _ => None,
        }
    }
    let shape: Vec<usize> =
        std::iter::successors(root.as_array(), |items| items.first()?.as_array())
            .map(Vec::len)
            .collect();
    let mut numbers = Vec::new();
    let array = flatten(root, &shape, &mut numbers)
        .and_then(|()| ArrayD::from_shape_vec(shape, numbers).ok());
    array.ok_or_else(|| {
        bad("The value is not nested lists of numbers with rows of one length.".into())
    })
}

impl Arrays {
    pub fn checked(&self) -> Result<Prediction> {
        if let Some(missing) = KEYS.iter().find(|&&key| !self.0.contains_key(key)) {
            return Err(bad(format!(
                "The prediction has no array `{missing}`. It needs {}.",
                KEYS.join(", ")
            )));
        }
        let corners = self.elements("corners_valid_prob", "corners_position", 1)?;
        let curves = self.elements("curves_valid_prob", "curves_points", CURVE_POINTS)?;
        let patches = self.elements(
            "patches_valid_prob",
            "patches_points",
            GRID_SIDE * GRID_SIDE,
        )?;
        Ok(Prediction {
            frame: self.frame()?,
            curve_forms: self.forms("curves", curves.len(), &CurveKind::ALL)?,
            patch_forms: self.forms("patches", patches.len(), &PatchKind::ALL)?,
            curve_corner: self.matrix("curve_corner_similarity", curves.len(), corners.len())?,
            patch_curve: self.matrix("patch_curve_similarity", patches.len(), curves.len())?,
            patch_corner: self.matrix("patch_corner_similarity", patches.len(), corners.len())?,
            corners,
            curves,
            patches,
        })
    }

    /// Other programs' files may use `centre` and `size` in other ways, so they count only beside our version.
    fn frame(&self) -> Result<Frame> {
        if !OWN_KEYS.iter().all(|&key| self.0.contains_key(key)) {
            return Ok(Frame::IDENTITY);
        }
        let version = FORMAT_VERSION as f64;
        self.values(
            "format_version",
            &[1],
            version..=version,
            "Upgrade brepd to read this version.",
        )?;
        let advice = "It places the part, as `format=npz` writes it. Mend it, or leave it out.";
        Ok(Frame {
            centre: DVec3::from_slice(&self.values("centre", &[3], -1e100..=1e100, advice)?),
            size: self.values("size", &[1], 1e-100..=1e100, advice)?[0],
        })
    }

    /// The values of an array of this shape. Axes of length 1, and the axes within a list of points, do not matter.
    fn values(
        &self,
        key: &str,
        shape: &[usize],
        range: std::ops::RangeInclusive<f64>,
        advice: &str,
    ) -> Result<Vec<f64>> {
        let array = &self.0[key];
        let squeezed = |shape: &[usize]| {
            shape
                .iter()
                .copied()
                .filter(|&side| side != 1)
                .collect::<Vec<_>>()
        };
        let is_points = shape.len() == 3
            && array.shape().first() == shape.first()
            && (array.ndim() == 2 || array.shape().last() == Some(&3));
        if array.len() != shape.iter().product::<usize>()
            || !(array.is_empty() || is_points || squeezed(array.shape()) == squeezed(shape))
        {
            let needed = if let [count, 1, 3] = *shape {
                vec![count, 3]
            } else {
                shape.to_vec()
            };
            return Err(bad(format!(
                "`{key}` has the shape {:?}, but the counts of candidates in the `*_valid_prob` arrays call for {needed:?}.",
                array.shape()
            )));
        }
        match array
            .indexed_iter()
            .find(|(_, value)| !range.contains(value))
        {
            Some((place, value)) => Err(bad(format!(
                "`{key}` holds {value} at {:?}. {advice}",
                ndarray::Dimension::slice(&place)
            ))),
            None => Ok(array.iter().copied().collect()),
        }
    }

    fn probabilities(&self, key: &str, shape: &[usize]) -> Result<Vec<f64>> {
        // A softmax in single precision can pass 1 by a rounding error.
        let values = self.values(
            key,
            shape,
            0.0..=1.0 + 1e-6,
            "Probabilities lie from 0 to 1: apply the sigmoid or softmax to logits.",
        )?;
        Ok(values.into_iter().map(|value| value.min(1.0)).collect())
    }

    fn elements(&self, validness: &str, points: &str, each: usize) -> Result<Vec<Element>> {
        let count = self.0[validness]
            .shape()
            .iter()
            .copied()
            .find(|&side| side != 1)
            .unwrap_or(1);
        if count > MOST_CANDIDATES {
            let detail = format!(
                "`{validness}` has {count} candidates, and the limit is {MOST_CANDIDATES}. Leave out the least likely."
            );
            return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
        }
        let validness = self.probabilities(validness, &[count])?;
        let advice = "Coordinates are finite, and scaled so that the part's longest side is 1.";
        let numbers = self.values(
            points,
            &[count, each, 3],
            -LARGEST_COORDINATE..=LARGEST_COORDINATE,
            advice,
        )?;
        let element = |(validness, numbers): (f64, &[f64])| Element {
            validness,
            points: numbers.chunks(3).map(DVec3::from_slice).collect(),
        };
        Ok(validness
            .into_iter()
            .zip(numbers.chunks(3 * each))
            .map(element)
            .collect())
    }

    fn forms<K: Copy>(&self, prefix: &str, count: usize, kinds: &[K]) -> Result<Vec<(K, f64)>> {
        let closedness = self.probabilities(&format!("{prefix}_closed_prob"), &[count])?;
        let odds = self.probabilities(&format!("{prefix}_type_prob"), &[count, kinds.len()])?;
        let likeliest = |row: &[f64]| kinds[least(0..row.len(), |&kind| -row[kind]).unwrap_or(0)];
        Ok(odds
            .chunks(kinds.len())
            .map(likeliest)
            .zip(closedness)
            .collect())
    }

    fn matrix(&self, key: &str, rows: usize, columns: usize) -> Result<Array2<f64>> {
        Array2::from_shape_vec((rows, columns), self.probabilities(key, &[rows, columns])?)
            .map_err(Error::internal)
    }
}
