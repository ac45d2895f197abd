//! Reading and writing the user's files. `-` is standard input or output.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::Path;

use super::staging;
use crate::error::{Code, Error, Result};
use crate::formats::MAX_UNPACKED;

pub(super) fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Such as the `._part.step` that macOS leaves on other disks, or a file that is being written.
pub(super) fn is_hidden(entry: &walkdir::DirEntry) -> bool {
    entry.file_name().as_encoded_bytes().starts_with(b".")
}

pub(super) fn read(path: &Path) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let source: io::Result<Box<dyn Read>> = if is_standard_stream(path) {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    source
        .and_then(|source| source.take(MAX_UNPACKED + 1).read_to_end(&mut bytes))
        .map_err(|cause| io_error(path.display(), cause))?;
    if bytes.len() as u64 > MAX_UNPACKED {
        let detail = format!(
            "{} is larger than the limit of {} MiB.",
            path.display(),
            MAX_UNPACKED >> 20
        );
        return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
    }
    Ok(bytes)
}

/// Reads and parses a file, if one is named.
pub(super) fn read_with<T>(
    path: Option<&Path>,
    parse: fn(&[u8]) -> Result<T>,
) -> Result<Option<T>> {
    let parsed = |path: &Path| parse(&read(path)?).map_err(|error| error.within(path.display()));
    path.map(parsed).transpose()
}

pub(super) fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_pieces(path, std::iter::once(bytes))
}

/// Replaces `path` in one step, so that it is never seen half-written. Makes its folder if needed.
pub(super) fn write_pieces(
    path: &Path,
    mut pieces: impl Iterator<Item = impl AsRef<[u8]>>,
) -> Result<()> {
    if is_standard_stream(path) {
        return pieces.try_for_each(|piece| print(piece.as_ref()));
    }
    let mut fill = |file: &mut File| pieces.try_for_each(|piece| file.write_all(piece.as_ref()));
    let mut replace = || {
        // Renaming over a device, pipe or link would put a plain file in its place.
        if fs::metadata(path).is_ok_and(|existing| !existing.is_file()) {
            return fill(&mut File::create(path)?);
        }
        let path = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
        let folder = path.parent().unwrap_or(&path);
        fs::create_dir_all(folder)?;
        staging::stage(folder, &mut fill)?
            .persist(&path)
            .map_err(|failure| failure.error)
    };
    replace().map_err(|cause| io_error(path.display(), cause))
}

pub(super) fn print(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        // The reader, such as `head`, has all that it wants.
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.map_err(|cause| io_error("standard output", cause)),
    }
}

pub(super) fn io_error(place: impl Display, cause: impl Display) -> Error {
    Error::new(Code::unusable("io_error"), format!("{place}: {cause}"))
}
