//! The zip archives that `torch.save` writes: a pickle, and a raw file for each tensor storage.

use std::io::{Cursor, Read};

use ndarray::{ArrayViewD, IxDyn, ShapeBuilder};
use zip::ZipArchive;

use super::element::{Element, Number};
use super::{Class, Node, Pickle, Value, malformed};
use crate::error::{Code, Error, Result};
use crate::nn::Tensor;

/// What may be unpacked from one archive in all, however often its tensors share a storage.
const MOST_BYTES: u64 = 1 << 30;
const PICKLE_NAME: &str = "data.pkl";

pub(crate) struct TorchArchive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The top folder, with its slash.
    folder: String,
    big_endian: bool,
    bytes_left: u64,
}

/// A tensor's window on its storage, in elements.
struct Window<'a> {
    storage_type: &'a str,
    storage_key: &'a str,
    offset: usize,
    shape: Vec<usize>,
    strides: Vec<usize>,
}

impl<'a> TorchArchive<'a> {
    pub(crate) fn open(bytes: &'a [u8]) -> Result<Self> {
        if !bytes.starts_with(b"PK") {
            return Err(not_an_archive(bytes));
        }
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|error| {
            malformed(format!(
                "The checkpoint is cut off or damaged ({error}). Copy it again."
            ))
        })?;
        let folder = (zip.file_names().flatten())
            .filter_map(|name| Some(name.strip_suffix(PICKLE_NAME)?.to_owned()))
            .find(|folder| folder.is_empty() || folder.ends_with('/'))
            .ok_or_else(|| {
                malformed("The zip file holds no data.pkl, so torch.save did not write it.")
            })?;
        let mut archive = Self {
            zip,
            folder,
            big_endian: false,
            bytes_left: MOST_BYTES,
        };
        archive.big_endian = archive.read("byteorder").is_ok_and(|order| order == b"big");
        Ok(archive)
    }

    /// The bytes to give to [`Pickle::parse`].
    pub(crate) fn pickle(&mut self) -> Result<Vec<u8>> {
        self.read(PICKLE_NAME)
    }

    /// Reads the tensor that a value of the pickle describes. `name` is for errors.
    pub(crate) fn tensor(&mut self, name: &str, value: Value) -> Result<Tensor> {
        let unusable = |why: &str| malformed(format!("`{name}` {why}."));
        let window = value
            .window()
            .ok_or_else(|| unusable("is not a plain tensor"))?;
        let element = self.element(window.storage_type).ok_or_else(|| {
            unusable(&format!(
                "is a {}, which holds no real numbers",
                window.storage_type
            ))
        })?;
        let data = self.read(&format!("data/{}", window.storage_key))?;
        let storage: Vec<f32> = element.decode(&data).map(|value| value as f32).collect();
        let layout = IxDyn(&window.shape).strides(IxDyn(&window.strides));
        let view = (storage.get(window.offset..))
            .and_then(|values| ArrayViewD::from_shape(layout, values).ok())
            .ok_or_else(|| unusable("reaches outside its storage. Copy or save the file again"))?;
        // Zero strides let a small storage stand for any number of elements.
        self.spend((view.len() as u64).saturating_mul(4))?;
        Ok(Tensor {
            shape: window.shape,
            values: view.iter().copied().collect(),
        })
    }

    fn element(&self, storage_type: &str) -> Option<Element> {
        let (number, size) = match storage_type.strip_suffix("Storage")? {
            "Half" => (Number::Float, 2),
            "Float" => (Number::Float, 4),
            "Double" => (Number::Float, 8),
            "BFloat16" => (Number::BrainFloat, 2),
            "Bool" | "Byte" => (Number::Unsigned, 1),
            "Char" => (Number::Signed, 1),
            "Short" => (Number::Signed, 2),
            "Int" => (Number::Signed, 4),
            "Long" => (Number::Signed, 8),
            _ => return None,
        };
        Some(Element {
            number,
            size,
            big_endian: self.big_endian,
        })
    }

    fn read(&mut self, name: &str) -> Result<Vec<u8>> {
        let path = format!("{}{name}", self.folder);
        let damaged = |error: &dyn std::fmt::Display| {
            malformed(format!(
                "`{path}` in the checkpoint cannot be read ({error}). Copy the file again."
            ))
        };
        let size = self
            .zip
            .by_name(&path)
            .map_err(|error| damaged(&error))?
            .size();
        self.spend(size)?;
        let entry = self.zip.by_name(&path).map_err(|error| damaged(&error))?;
        // Asking for one byte more reaches the end, where the checksum is tested.
        let mut data = Vec::new();
        entry
            .take(size + 1)
            .read_to_end(&mut data)
            .map_err(|error| damaged(&error))?;
        if data.len() as u64 != size {
            return Err(damaged(&"its length is not the listed one"));
        }
        Ok(data)
    }

    fn spend(&mut self, bytes: u64) -> Result<()> {
        self.bytes_left = self.bytes_left.checked_sub(bytes).ok_or_else(|| {
            let message = format!(
                "The checkpoint's weights unpack to over {} MiB.",
                MOST_BYTES >> 20
            );
            Error::new(Code::LIMIT_EXCEEDED, message)
        })?;
        Ok(())
    }
}

fn not_an_archive(bytes: &[u8]) -> Error {
    match Pickle::parse(bytes) {
        Err(error) if bytes.starts_with(&[0x80]) => error,
        Err(_) => malformed("Not a PyTorch checkpoint, which is a zip file that torch.save wrote."),
        Ok(_) => malformed(
            "A bare pickle, as PyTorch wrote before 1.6. Load it and save it again with torch.save.",
        ),
    }
}

impl<'a> Value<'a> {
    fn window(self) -> Option<Window<'a>> {
        let tensor = match self.object()? {
            (Class::TorchParameter, arguments, _) => arguments.item(0)?,
            _ => self,
        };
        let (Class::TorchTensor, arguments, _) = tensor.object()? else {
            return None;
        };
        let &Node::Persistent(storage) = arguments.item(0)?.node() else {
            return None;
        };
        // ("storage", type, key, device, length)
        let storage = self.at(storage);
        let &Node::Global {
            name: storage_type, ..
        } = storage.item(1)?.node()
        else {
            return None;
        };
        let (shape, strides) = (arguments.item(2)?.sizes()?, arguments.item(3)?.sizes()?);
        (shape.len() == strides.len()).then_some(Window {
            storage_type,
            storage_key: storage.item(2)?.text()?,
            offset: arguments.item(1)?.size()?,
            shape,
            strides,
        })
    }
}
