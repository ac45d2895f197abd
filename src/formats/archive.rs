//! Unpacks gzip and single-file zip.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::Kind;
use crate::error::{Code, Error, Result, list_some};

/// The most bytes that a file may have, or unpack to.
pub(crate) const MAX_UNPACKED: u64 = 1 << 30;
const MAX_NESTING: usize = 3;

/// Takes off the layers of packing, and tells what is inside. No layer may pass `limit` bytes.
pub(crate) fn unpack(mut bytes: Vec<u8>, limit: u64) -> Result<(Kind, Vec<u8>)> {
    for _ in 0..=MAX_NESTING {
        if bytes.starts_with(b"\x1f\x8b") {
            bytes = read_bounded(flate2::read::MultiGzDecoder::new(bytes.as_slice()), limit)?;
        } else if bytes.starts_with(b"PK\x03\x04") {
            match only_member(&bytes, limit)? {
                Some(member) => bytes = member,
                None => return Ok((Kind::Npz, bytes)),
            }
        } else {
            return Ok((Kind::of(&bytes), bytes));
        }
    }
    let detail = format!("The file is packed more than {MAX_NESTING} times over. Unpack it first.");
    Err(Error::new(Code::LIMIT_EXCEEDED, detail))
}

/// The one file in a zip archive, or `None` for an npz.
fn only_member(bytes: &[u8], limit: u64) -> Result<Option<Vec<u8>>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_clutter = |name: &str| {
        name.ends_with('/') || name.starts_with("__MACOSX/") || name.ends_with(".DS_Store")
    };
    let members: Vec<_> = member_names(&archive)?
        .into_iter()
        .enumerate()
        .filter(|(_, name)| !is_clutter(name))
        .collect();
    match members.as_slice() {
        [_, ..] if members.iter().all(|(_, name)| name.ends_with(".npy")) => {
            let declared = archive
                .decompressed_size()
                .and_then(|size| size.try_into().ok());
            check_unpacked_size(declared.unwrap_or(0), limit).map(|()| None)
        }
        [(index, _)] => read_bounded(archive.by_index(*index).map_err(damaged)?, limit).map(Some),
        _ => {
            let names = list_some(members.iter().map(|(_, name)| format!("{name:?}")));
            let detail = format!(
                "This zip archive holds {} files ({names}). Send one file at a time.",
                members.len()
            );
            Err(Error::new(Code::UNSUPPORTED_KIND, detail))
        }
    }
}

pub(super) fn member_names(archive: &ZipArchive<Cursor<&[u8]>>) -> Result<Vec<String>> {
    archive
        .file_names()
        .map(|name| name.map(String::from).map_err(damaged))
        .collect()
}

/// A member that holds more than it declares is refused.
pub(super) fn read_member(
    archive: &mut ZipArchive<Cursor<&[u8]>>,
    index: usize,
) -> Result<Vec<u8>> {
    let member = archive.by_index(index).map_err(damaged)?;
    let limit = member.size().min(MAX_UNPACKED);
    read_bounded(member, limit)
}

fn read_bounded(reader: impl Read, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader
        .take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(damaged)?;
    check_unpacked_size(bytes.len() as u64, limit)?;
    Ok(bytes)
}

pub(super) fn check_unpacked_size(size: u64, limit: u64) -> Result<()> {
    if size > limit {
        let detail = format!(
            "The file unpacks to more than {} MiB. Send a smaller one.",
            limit >> 20
        );
        return Err(Error::new(Code::LIMIT_EXCEEDED, detail));
    }
    Ok(())
}

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    let detail =
        format!("The archive is cut off or damaged ({cause}). Copy or pack the file again.");
    Error::new(Code::MALFORMED_FILE, detail)
}
