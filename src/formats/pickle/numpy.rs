//! NumPy arrays and scalars inside a pickle.

use std::borrow::Cow;

use ndarray::{ArrayD, IxDyn, ShapeBuilder};

use super::element::{Element, Number};
use super::{Class, Node, Value, malformed};
use crate::error::{Code, Error, Result};

/// 512 MiB once decoded.
const MOST_ELEMENTS: usize = 1 << 26;

/// The parts of an array, in whichever way it was pickled.
struct Stored<'a> {
    dtype: Value<'a>,
    shape: Vec<usize>,
    column_major: bool,
    /// The order in which to take the stored axes, for a transposed array of protocol 5.
    axes: Option<Vec<usize>>,
    data: Value<'a>,
}

impl<'a> Value<'a> {
    /// Decodes a NumPy array or scalar of any real type, in row-major order.
    ///
    /// The error says what is wrong with "the value"; the caller knows its key.
    pub(crate) fn array(self) -> Result<ArrayD<f64>> {
        let stored = self
            .stored()
            .ok_or_else(|| malformed("The value is not a NumPy array."))?;
        let element = stored.dtype.element().ok_or_else(|| {
            malformed("The array does not hold real numbers. Convert it with astype(\"float32\").")
        })?;
        let misfit = || {
            malformed(format!(
                "The array's data does not fit its shape {:?}.",
                stored.shape
            ))
        };
        let data = stored.data.bytes().ok_or_else(misfit)?;
        if data.len() / element.size > MOST_ELEMENTS {
            let message = format!("The array has over {MOST_ELEMENTS} elements.");
            return Err(Error::new(Code::LIMIT_EXCEEDED, message));
        }
        let shape = IxDyn(&stored.shape).set_f(stored.column_major);
        let values = element.decode(&data).collect();
        let mut array = ArrayD::from_shape_vec(shape, values).map_err(|_| misfit())?;
        if let Some(axes) = &stored.axes {
            if axes.len() != array.ndim() || !(0..axes.len()).all(|axis| axes.contains(&axis)) {
                return Err(misfit());
            }
            array = array.permuted_axes(IxDyn(axes));
        }
        if !array.is_standard_layout() {
            array = array.as_standard_layout().into_owned();
        }
        Ok(array)
    }

    fn stored(self) -> Option<Stored<'a>> {
        Some(match self.object()? {
            (Class::NumpyArray, _, Some(state)) => Stored {
                shape: state.item(1)?.sizes()?,
                dtype: state.item(2)?,
                column_major: state.item(3)?.integer()? != 0,
                axes: None,
                data: state.item(4)?,
            },
            (Class::NumpyBuffer, arguments, _) => Stored {
                data: arguments.item(0)?,
                dtype: arguments.item(1)?,
                shape: arguments.item(2)?.sizes()?,
                column_major: arguments.item(3)?.text()? == "F",
                axes: arguments.item(4).and_then(Self::sizes),
            },
            (Class::NumpyScalar, arguments, _) => Stored {
                dtype: arguments.item(0)?,
                data: arguments.item(1)?,
                shape: Vec::new(),
                column_major: false,
                axes: None,
            },
            _ => return None,
        })
    }

    fn element(self) -> Option<Element> {
        let (Class::NumpyDtype, arguments, Some(state)) = self.object()? else {
            return None;
        };
        let (number, size) = match arguments.item(0)?.text()?.as_bytes() {
            [b'f', size @ (b'2' | b'4' | b'8')] => (Number::Float, size),
            [b'i', size @ (b'1' | b'2' | b'4' | b'8')] => (Number::Signed, size),
            [b'u' | b'b', size @ (b'1' | b'2' | b'4' | b'8')] => (Number::Unsigned, size),
            _ => return None,
        };
        Some(Element {
            number,
            size: usize::from(size - b'0'),
            big_endian: state.item(1)?.text()? == ">",
        })
    }

    fn bytes(self) -> Option<Cow<'a, [u8]>> {
        match self.object() {
            Some((Class::Bytes, arguments, _)) => arguments
                .item(0)
                .map_or(Some(Cow::Borrowed(&[])), Self::literal_bytes),
            _ => self.literal_bytes(),
        }
    }

    fn literal_bytes(self) -> Option<Cow<'a, [u8]>> {
        if let Node::Bytes(bytes) = self.node() {
            return Some(Cow::Borrowed(bytes));
        }
        let (Class::Latin1Bytes, arguments, _) = self.object()? else {
            return None;
        };
        let Node::Text(text) = arguments.item(0)?.node() else {
            return None;
        };
        let bytes: Option<Vec<u8>> = text.chars().map(|letter| letter.try_into().ok()).collect();
        bytes.map(Cow::Owned)
    }
}
