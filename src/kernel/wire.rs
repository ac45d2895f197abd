//! The messages between the pool and a worker: a length, then postcard. A request is the task's
//! type name and the task; a reply is a [`Reply`]. Both ends are the same binary.

use std::io::{self, Read, Write};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::error::Result;

pub(super) type Reply<T> = Result<(T, Notes)>;

/// What a task reports beside its output.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Notes {
    pub warnings: Vec<String>,
    /// Spent in the kernel's reader.
    pub reading: Duration,
}

pub(super) fn send(mut stream: impl Write, message: &[u8]) -> io::Result<()> {
    stream.write_all(&(message.len() as u64).to_le_bytes())?;
    stream.write_all(message)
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
