//! NumPy's array files.

use std::collections::BTreeMap;
use std::io::{Cursor, Write};

use ndarray::{ArrayD, ArrayRef, Dimension};
use ndarray_npy::{ReadNpyError, ReadNpyExt, ReadableElement, WritableElement, WriteNpyExt};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::archive::{MAX_UNPACKED, check_unpacked_size, damaged, member_names, read_member};
use crate::error::{Code, Error, Result};

/// Builds a deflated npz, with the same bytes for the same arrays.
pub(crate) struct Writer {
    zip: ZipWriter<Cursor<Vec<u8>>>,
}

impl Writer {
    pub fn new() -> Self {
        Self {
            zip: ZipWriter::new(Cursor::default()),
        }
    }

    pub fn add<T: WritableElement, D: Dimension>(
        &mut self,
        key: &str,
        array: &ArrayRef<T, D>,
    ) -> Result<()> {
        let mut npy = Vec::new();
        array.write_npy(&mut npy).map_err(Error::internal)?;
        self.add_npy(key, &npy)
    }

    /// Adds a one-dimensional array of NumPy's fixed-width Unicode type, which loads without pickle.
    pub fn add_strings(&mut self, key: &str, strings: &[String]) -> Result<()> {
        let width = strings
            .iter()
            .map(|string| string.chars().count())
            .max()
            .unwrap_or(0)
            .max(1);
        let header = format!(
            "{{'descr': '<U{width}', 'fortran_order': False, 'shape': ({},), }}",
            strings.len()
        );
        // Version 1.0, then a header of 0x76 bytes, which aligns the data at 128.
        let mut npy = [
            b"\x93NUMPY\x01\x00\x76\x00",
            format!("{header:117}\n").as_bytes(),
        ]
        .concat();
        for string in strings {
            let padded = string
                .chars()
                .map(u32::from)
                .chain(std::iter::repeat(0))
                .take(width);
            npy.extend(padded.flat_map(u32::to_le_bytes));
        }
        self.add_npy(key, &npy)
    }

    fn add_npy(&mut self, key: &str, npy: &[u8]) -> Result<()> {
        // Higher levels cost several times as long, and gain little on floating-point data.
        let options = SimpleFileOptions::default()
            .compression_method(CompressionMethod::Deflated)
            .compression_level(Some(1))
            .last_modified_time(zip::DateTime::default())
            .large_file(u32::try_from(npy.len()).is_err());
        self.zip
            .start_file(format!("{key}.npy"), options)
            .map_err(Error::internal)?;
        self.zip.write_all(npy).map_err(Error::internal)
    }

    pub fn finish(self) -> Result<Vec<u8>> {
        Ok(self.zip.finish().map_err(Error::internal)?.into_inner())
    }
}

/// Reads the arrays whose keys are `wanted`, as [`read_npy`] does.
pub(crate) fn read(
    bytes: &[u8],
    wanted: impl Fn(&str) -> bool,
) -> Result<BTreeMap<String, ArrayD<f64>>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut arrays = BTreeMap::new();
    let mut unpacked = 0;
    for (index, name) in member_names(&archive)?.iter().enumerate() {
        let Some(key) = name.strip_suffix(".npy").filter(|key| wanted(key)) else {
            continue;
        };
        let npy = read_member(&mut archive, index)?;
        unpacked += npy.len() as u64;
        check_unpacked_size(unpacked, MAX_UNPACKED)?;
        arrays.insert(
            key.to_owned(),
            read_npy(&npy).map_err(|error| error.within(format!("`{key}`")))?,
        );
    }
    Ok(arrays)
}

/// Reads numbers of any type, byte order and layout, as `f64` in C order.
pub(crate) fn read_npy(bytes: &[u8]) -> Result<ArrayD<f64>> {
    type Attempt = Result<ArrayD<f64>, ReadNpyError>;
    fn read_as<T: ReadableElement + Copy>(bytes: &[u8], convert: fn(T) -> f64) -> Attempt {
        let array = ArrayD::<T>::read_npy(bytes)?;
        Ok(array.as_standard_layout().mapv(convert))
    }
    let readers: [fn(&[u8]) -> Attempt; 9] = [
        |bytes| read_as::<f64>(bytes, f64::from),
        |bytes| read_as::<f32>(bytes, f64::from),
        |bytes| read_as::<i64>(bytes, |value| value as f64),
        |bytes| read_as::<u64>(bytes, |value| value as f64),
        |bytes| read_as::<i32>(bytes, f64::from),
        |bytes| read_as::<u32>(bytes, f64::from),
        |bytes| read_as::<i16>(bytes, f64::from),
        |bytes| read_as::<u8>(bytes, f64::from),
        |bytes| read_as::<bool>(bytes, f64::from),
    ];
    let malformed = |cause: String| {
        Error::new(
            Code::MALFORMED_FILE,
            format!("{cause}. Save a float32 or float64 array with numpy.save."),
        )
    };
    // The reader allocates what the header claims, and parses the header recursively.
    if !header_is_plausible(bytes) {
        return Err(malformed(
            "The array is cut off, or its header is damaged".into(),
        ));
    }
    let mut attempts = readers.iter().map(|read| read(bytes));
    match attempts.find(|attempt| !matches!(attempt, Err(ReadNpyError::WrongDescriptor(_)))) {
        Some(attempt) => {
            attempt.map_err(|cause| malformed(format!("The array cannot be read: {cause}")))
        }
        None => Err(malformed("The array does not hold plain numbers".into())),
    }
}

fn header_is_plausible(bytes: &[u8]) -> bool {
    let (start, length) = match *bytes.get(6..12).unwrap_or_default() {
        [1, _, a, b, ..] => (10, u32::from_le_bytes([a, b, 0, 0])),
        [_, _, a, b, c, d] => (12, u32::from_le_bytes([a, b, c, d])),
        _ => return false,
    };
    let Some(header) = bytes.get(start..start + length as usize) else {
        return false;
    };
    let header = String::from_utf8_lossy(header);
    let Some((_, shape)) = header.split_once("shape") else {
        return false;
    };
    let sides = shape
        .split(')')
        .next()
        .unwrap_or_default()
        .split(|c: char| !c.is_ascii_digit());
    let count = sides
        .filter(|side| !side.is_empty())
        .try_fold(1_usize, |count, side| count.checked_mul(side.parse().ok()?));
    header.matches(['(', '[', '{']).count() < 6 && count.is_some_and(|count| count <= bytes.len())
}

#[cfg(test)]
mod tests {
    use ndarray::array;

    use super::*;

    #[test]
    fn any_type_and_order_reads_as_f64_in_c_order() {
        let mut writer = Writer::new();
        writer
            .add("fortran", &array![[1_f32, 3.0], [2.0, 4.0]].reversed_axes())
            .unwrap();
        writer.add("whole", &array![[1_i64, 2], [3, 4]]).unwrap();
        let arrays = read(&writer.finish().unwrap(), |_| true).unwrap();
        assert_eq!(arrays.len(), 2);
        for array in arrays.values() {
            assert_eq!(array.as_slice().unwrap(), [1.0, 2.0, 3.0, 4.0]);
        }
    }

    #[test]
    fn a_header_that_claims_more_than_the_file_holds_is_refused() {
        let header = "{'descr': '<f8', 'fortran_order': False, 'shape': (99999999999, 3), }";
        let npy = [
            b"\x93NUMPY\x01\x00\x76\x00",
            format!("{header:117}\n").as_bytes(),
        ]
        .concat();
        assert_eq!(read_npy(&npy).unwrap_err().code, Code::MALFORMED_FILE);
    }
}
