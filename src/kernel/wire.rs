//! The messages between the pool and a worker: a length, then postcard. A request is the task's
//! type name and the task; a reply is a [`Reply`]. Both ends are the same binary.

use std::io::{self, BufWriter, Read, Write};
use std::time::Duration;

use postcard::ser_flavors::Size;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

const BUFFER_BYTES: usize = 64 << 10;

pub(super) type Reply<T> = Result<(T, Notes)>;

/// What a task reports beside its output.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Notes {
    pub warnings: Vec<String>,
    /// Spent in the kernel's reader.
    pub reading: Duration,
}

/// A value that is known to encode. It is encoded as it is sent, since it can take hundreds of megabytes.
pub(super) struct Message<T> {
    value: T,
    length: u64,
}

impl<T: Serialize> Message<T> {
    pub fn new(value: T) -> Result<Self> {
        let length =
            postcard::serialize_with_flavor(&value, Size::default()).map_err(Error::internal)?;
        Ok(Self {
            value,
            length: length as u64,
        })
    }

    pub fn send(&self, stream: impl Write) -> io::Result<()> {
        let mut stream = BufWriter::with_capacity(BUFFER_BYTES, stream);
        stream.write_all(&self.length.to_le_bytes())?;
        postcard::to_io(&self.value, &mut stream).map_err(io::Error::other)?;
        stream.flush()
    }
}

pub(super) fn receive(mut stream: impl Read) -> io::Result<Vec<u8>> {
    let mut length = [0; 8];
    stream.read_exact(&mut length)?;
    let length = u64::from_le_bytes(length);
    let mut message = Vec::new();
    message.try_reserve_exact(length as usize)?;
    if stream.take(length).read_to_end(&mut message)? as u64 != length {
        return Err(io::ErrorKind::UnexpectedEof.into());
    }
    Ok(message)
}
