//! Sends each input to the parsers that an upload of its kind would reach.
//!
//! Their sources are compiled in directly. That keeps them out of the public interface, and the
//! kernel and the solver out of this build.

#![no_main]
#![allow(
    dead_code,
    unused_imports,
    reason = "the included modules also hold writers"
)]

#[path = "../../src/attributes/step"]
mod attributes {
    mod records;
    mod strings;

    pub fn read_names(text: &str) {
        for record in records::Records::scan(text).all() {
            for part in record.parts() {
                part.text(0).and_then(strings::name);
            }
        }
    }
}
#[path = "../../src/error.rs"]
mod error;
#[path = "../../src/formats/mod.rs"]
mod formats;
#[path = "../../src/nn"]
mod nn {
    mod matrix;
    mod weights;

    pub(crate) use matrix::Matrix;
    pub(crate) use weights::{Tensor, widen_f16};
}
#[path = "../../src/segment/published/side_files.rs"]
mod side_files;

use error::{Code, Result};
use formats::pickle::{Pickle, TorchArchive, Value};
use formats::{Kind, mesh, npz, points, seg, step};

const MAX_UNPACKED: u64 = 1 << 20;

libfuzzer_sys::fuzz_target!(|upload: &[u8]| {
    for outcome in [read(upload), read_checkpoint(upload)] {
        assert!(!outcome.is_err_and(|error| error.code == Code::INTERNAL));
    }
});

fn read(upload: &[u8]) -> Result<()> {
    let (kind, bytes) = formats::unpack(upload.to_vec(), MAX_UNPACKED)?;
    match kind {
        Kind::Step => {
            let text = step::check(&bytes)?.text;
            let _ = step::Records::parse(&text);
            attributes::read_names(&String::from_utf8_lossy(&text));
        }
        Kind::Obj | Kind::Stl | Kind::Off => read_mesh(kind, &bytes)?,
        Kind::Ply | Kind::Npy | Kind::Text | Kind::Json => {
            let _ = (seg::read(&bytes), side_files::parse_classes(&bytes));
            match points::read(kind, &bytes, &mut Vec::new())? {
                Some(cloud) => assert!(cloud.positions.iter().all(|point| point.is_finite())),
                None => read_mesh(kind, &bytes)?,
            }
        }
        Kind::Npz => drop(npz::read(&bytes, |_| true)?),
        Kind::Pickle => visit(Pickle::parse(&bytes)?.root(), 3, &mut |value| {
            drop(value.array())
        }),
        _ => {}
    }
    Ok(())
}

fn read_mesh(kind: Kind, bytes: &[u8]) -> Result<()> {
    let mesh = mesh::read(kind, bytes, &mut Vec::new())?;
    assert!(mesh.vertices.iter().all(|vertex| vertex.is_finite()));
    assert!(
        mesh.triangles
            .as_flattened()
            .iter()
            .all(|&corner| (corner as usize) < mesh.vertices.len())
    );
    Ok(())
}

fn read_checkpoint(bytes: &[u8]) -> Result<()> {
    let mut archive = TorchArchive::open(bytes)?;
    let pickle = archive.pickle()?;
    visit(Pickle::parse(&pickle)?.root(), 2, &mut |value| {
        drop(archive.tensor("", value))
    });
    Ok(())
}

/// A pickle's dictionaries may hold themselves, so the walk is bounded.
fn visit(value: Value, depth: u32, decode: &mut impl FnMut(Value)) {
    decode(value);
    for (_, child) in value
        .entries()
        .into_iter()
        .flatten()
        .take(if depth > 0 { 8 } else { 0 })
    {
        visit(child, depth - 1, decode);
    }
}
