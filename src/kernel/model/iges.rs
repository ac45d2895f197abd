//! Hands an IGES upload to the kernel, which reads that format only from a path.

use std::fs::File;
use std::io::{self, Write};
use std::os::fd::AsRawFd;

use crate::error::{Code, Error, Result};
use crate::formats::text;

pub(super) fn with_path<T>(bytes: &[u8], read: impl FnOnce(&str) -> Result<T>) -> Result<T> {
    let decoded = text::decode(bytes);
    let last_line = decoded.trim_end().rsplit('\n').next().unwrap_or_default();
    if !(last_line.starts_with('S') && last_line.get(72..73) == Some("T")) {
        let detail = "The file is cut off: it has no terminate section. Copy or export it again.";
        return Err(Error::new(Code::TRUNCATED_FILE, detail));
    }
    // Columns are counted in the file's own bytes, which decoding a legacy code page would shift.
    let lines: Vec<&[u8]> = match text::guessed_code_page(bytes) {
        Some(_) => bytes.split(|byte| matches!(byte, b'\r' | b'\n')).collect(),
        None => decoded.lines().map(str::as_bytes).collect(),
    };
    let mut records = lines
        .into_iter()
        .filter(|line| line.len() > 72)
        .collect::<Vec<_>>()
        .join(&b'\n');
    records.push(b'\n');
    let mut file = nameless_file().map_err(Error::internal)?;
    file.write_all(&records).map_err(Error::internal)?;
    read(&format!("/dev/fd/{}", file.as_raw_fd()))
}

/// A file in memory, which needs no writable folder and cannot be left behind.
#[cfg(target_os = "linux")]
fn nameless_file() -> io::Result<File> {
    use std::os::fd::FromRawFd;
    // SAFETY: the name is a valid C string, and a descriptor that the call returns has no other owner.
    unsafe {
        match libc::memfd_create(c"upload".as_ptr(), libc::MFD_CLOEXEC) {
            -1 => Err(io::Error::last_os_error()),
            descriptor => Ok(File::from_raw_fd(descriptor)),
        }
    }
}

#[cfg(not(target_os = "linux"))]
fn nameless_file() -> io::Result<File> {
    tempfile::tempfile()
}
