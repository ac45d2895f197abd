//! The file that a job gives.

use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Json,
    Npz,
    Seg,
    Obj,
    Stl,
    Ply,
    Glb,
    Step,
    Complex,
}

impl Format {
    /// The value of `format`, and the file name's extension.
    pub fn name(self) -> &'static str {
        self.name_and_media_type().0
    }

    pub fn media_type(self) -> &'static str {
        self.name_and_media_type().1
    }

    fn name_and_media_type(self) -> (&'static str, &'static str) {
        match self {
            Self::Json => ("json", "application/json"),
            Self::Npz => ("npz", "application/x-npz"),
            Self::Seg => ("seg", "text/plain"),
            Self::Obj => ("obj", "model/obj"),
            Self::Stl => ("stl", "model/stl"),
            Self::Ply => ("ply", "application/x-ply"),
            Self::Glb => ("glb", "model/gltf-binary"),
            Self::Step => ("step", "model/step"),
            Self::Complex => ("complex", "text/plain"),
        }
    }
}

/// The result, encoded in the format that was asked for.
pub(crate) struct Output {
    pub length: usize,
    /// They are made as they are sent, so that must be quick and cannot fail.
    pub pieces: Box<dyn Iterator<Item = Vec<u8>> + Send>,
}

impl Output {
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self {
            length: bytes.len(),
            pieces: Box::new(std::iter::once(bytes)),
        }
    }

    pub fn json(body: &impl serde::Serialize) -> Result<Self> {
        let mut bytes = serde_json::to_vec(body).map_err(Error::internal)?;
        bytes.push(b'\n');
        Ok(Self::new(bytes))
    }
}
