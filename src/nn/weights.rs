//! Named tensors, read from and written to safetensors files.

use std::collections::{BTreeMap, HashMap};

use safetensors::tensor::TensorView;
use safetensors::{Dtype, SafeTensorError, SafeTensors};

use super::Matrix;
use crate::error::{Code, Error, Result};

/// A model file or checkpoint that cannot be run.
pub(crate) const BAD_MODEL: Code = Code::unusable("bad_model");

/// Values in row-major order.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Tensor {
    pub(crate) shape: Vec<usize>,
    pub(crate) values: Vec<f32>,
}

/// A model's floating-point tensors, all finite, and its file's metadata.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Weights {
    tensors: BTreeMap<String, Tensor>,
    metadata: HashMap<String, String>,
}

impl Weights {
    /// Reads a safetensors file. Integer tensors are PyTorch's step counters, and are left out.
    pub(crate) fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let unreadable = |error: SafeTensorError| {
            Error::new(BAD_MODEL, format!("Not a whole safetensors file: {error}."))
        };
        let (_, header) = SafeTensors::read_metadata(bytes).map_err(unreadable)?;
        let mut weights = Self {
            tensors: BTreeMap::new(),
            metadata: header.metadata().clone().unwrap_or_default(),
        };
        let mut views = SafeTensors::deserialize(bytes)
            .map_err(unreadable)?
            .tensors();
        views.sort_by(|left, right| left.0.cmp(&right.0));
        for (name, view) in views {
            if let Some(values) = floats(&view) {
                let shape = view.shape().to_vec();
                weights.insert(name, Tensor { shape, values })?;
            }
        }
        Ok(weights)
    }

    /// Writes the tensors as `f32`, with one metadata entry: several would come in random order.
    pub(crate) fn to_bytes(&self, key: &str, value: &str) -> Result<Vec<u8>> {
        let data: Vec<Vec<u8>> = (self.tensors.values())
            .map(|tensor| {
                tensor
                    .values
                    .iter()
                    .flat_map(|value| value.to_le_bytes())
                    .collect()
            })
            .collect();
        let mut views = Vec::new();
        for ((name, tensor), data) in self.tensors.iter().zip(&data) {
            let view = TensorView::new(Dtype::F32, tensor.shape.clone(), data);
            views.push((name, view.map_err(Error::internal)?));
        }
        let metadata = HashMap::from([(key.to_owned(), value.to_owned())]);
        safetensors::serialize(views, Some(metadata)).map_err(Error::internal)
    }

    /// Adds a tensor, unless it holds NaN or an infinity.
    pub(crate) fn insert(&mut self, name: String, tensor: Tensor) -> Result<()> {
        assert_eq!(tensor.values.len(), tensor.shape.iter().product::<usize>());
        if let Some(at) = tensor.values.iter().position(|value| !value.is_finite()) {
            let message = format!(
                "The tensor `{name}` holds {} at element {at}. Use weights saved before the \
                 training diverged.",
                tensor.values[at]
            );
            return Err(Error::new(BAD_MODEL, message));
        }
        self.tensors.insert(name, tensor);
        Ok(())
    }

    pub(crate) fn metadata(&self, key: &str) -> Option<&str> {
        self.metadata.get(key).map(String::as_str)
    }

    /// In alphabetical order.
    pub(crate) fn names(&self) -> impl Iterator<Item = &str> {
        self.tensors.keys().map(String::as_str)
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.tensors.contains_key(name)
    }

    /// A tensor of any shape.
    pub(crate) fn tensor(&self, name: &str) -> Result<&Tensor> {
        let missing = || Error::new(BAD_MODEL, format!("The tensor `{name}` is missing."));
        self.tensors.get(name).ok_or_else(missing)
    }

    /// The values of a tensor that must have this shape.
    pub(crate) fn get(&self, name: &str, shape: &[usize]) -> Result<&[f32]> {
        let tensor = self.tensor(name)?;
        if tensor.shape != shape {
            return Err(tensor.misshapen(name, &format!("{shape:?}")));
        }
        Ok(&tensor.values)
    }

    /// As [`Weights::get`], for a tensor that may be absent.
    pub(crate) fn optional(&self, name: &str, shape: &[usize]) -> Result<Option<&[f32]>> {
        self.contains(name)
            .then(|| self.get(name, shape))
            .transpose()
    }

    /// A tensor with two axes, neither of them empty.
    pub(crate) fn matrix(&self, name: &str) -> Result<Matrix> {
        let tensor = self.tensor(name)?;
        match tensor.shape[..] {
            [rows, columns] if rows > 0 && columns > 0 => {
                Ok(Matrix::from_vec(rows, columns, tensor.values.clone()))
            }
            _ => Err(tensor.misshapen(name, "[outputs, inputs]")),
        }
    }
}

impl Tensor {
    pub(super) fn misshapen(&self, name: &str, wanted: &str) -> Error {
        let message = format!(
            "The tensor `{name}` has the shape {:?}, not {wanted}.",
            self.shape
        );
        Error::new(BAD_MODEL, message)
    }
}

fn floats(view: &TensorView) -> Option<Vec<f32>> {
    fn decode<const SIZE: usize>(data: &[u8], value: impl Fn([u8; SIZE]) -> f32) -> Vec<f32> {
        data.as_chunks().0.iter().copied().map(value).collect()
    }
    let data = view.data();
    Some(match view.dtype() {
        Dtype::F32 => decode(data, f32::from_le_bytes),
        Dtype::F64 => decode(data, |bytes| f64::from_le_bytes(bytes) as f32),
        Dtype::F16 => decode(data, |bytes| widen_f16(u16::from_le_bytes(bytes))),
        Dtype::BF16 => decode(data, |[low, high]| f32::from_le_bytes([0, 0, low, high])),
        _ => return None,
    })
}

/// The value of an IEEE half-precision number.
pub(crate) fn widen_f16(bits: u16) -> f32 {
    let (exponent, fraction) = (u32::from(bits >> 10 & 0x1f), bits & 0x3ff);
    let magnitude = match exponent {
        0 => f32::from(fraction) / 16_777_216.0,
        0x1f => f32::from_bits(0xff << 23 | u32::from(fraction) << 13),
        _ => f32::from_bits((exponent + 112) << 23 | u32::from(fraction) << 13),
    };
    if bits & 0x8000 == 0 {
        magnitude
    } else {
        -magnitude
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pair(values: [f32; 2]) -> Tensor {
        Tensor {
            shape: vec![1, 2],
            values: values.to_vec(),
        }
    }

    #[test]
    fn a_written_file_reads_back() {
        let mut weights = Weights::default();
        weights.insert("layer".into(), pair([1.5, -2.0])).unwrap();
        let bytes = weights.to_bytes("note", "héllo").unwrap();
        let read = Weights::from_bytes(&bytes).unwrap();
        assert_eq!(read.get("layer", &[1, 2]).unwrap(), [1.5, -2.0]);
        assert_eq!(read.metadata("note"), Some("héllo"));
        assert!(Weights::from_bytes(&bytes[..bytes.len() - 1]).is_err());
    }

    #[test]
    fn errors_name_the_tensor() {
        let mut weights = Weights::default();
        let diverged = weights.insert("layer".into(), pair([0.0, f32::NAN]));
        assert!(
            diverged
                .unwrap_err()
                .to_string()
                .contains("`layer` holds NaN")
        );
        weights.insert("layer".into(), pair([0.0, 1.0])).unwrap();
        let misshapen = weights.get("layer", &[2]).unwrap_err().to_string();
        assert!(misshapen.contains("`layer` has the shape [1, 2], not [2]"));
    }

    #[test]
    fn half_precision_widens_exactly() {
        let values = [0x3c00, 0xc100, 0x7bff, 0x0001, 0xfc00].map(widen_f16);
        assert_eq!(
            values,
            [1.0, -2.5, 65504.0, 2f32.powi(-24), f32::NEG_INFINITY]
        );
        assert!(widen_f16(0x7e00).is_nan());
    }
}
