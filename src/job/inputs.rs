//! The files that a job is given.

use bytes::Bytes;

use crate::error::{Code, Error, Result};
use crate::formats::{self, Kind};
use crate::kernel::CadFile;

/// One of the files that a job takes: a multipart part, or an argument of the command.
pub(crate) struct Part {
    pub name: &'static str,
    pub description: &'static str,
    pub required: bool,
    pub repeatable: bool,
}

impl Part {
    pub const FILE: Self = Self::required("file", "The input, plain or packed with gzip or zip");

    pub const fn required(name: &'static str, description: &'static str) -> Self {
        Self {
            name,
            description,
            required: true,
            repeatable: false,
        }
    }

    pub const fn optional(name: &'static str, description: &'static str) -> Self {
        Self {
            name,
            description,
            required: false,
            repeatable: false,
        }
    }

    pub const fn repeatable(self) -> Self {
        Self {
            repeatable: true,
            ..self
        }
    }
}

/// An unpacked file of known kind.
pub(crate) struct Upload {
    pub kind: Kind,
    pub bytes: Bytes,
}

impl Upload {
    fn new(bytes: Vec<u8>, limit: u64) -> Result<Self> {
        let (kind, bytes) = formats::unpack(bytes, limit)?;
        if kind == Kind::Empty {
            let detail = "The file is empty. With curl, send it as `--data-binary @part.step`.";
            return Err(Error::new(Code::EMPTY_UPLOAD, detail));
        }
        Ok(Self {
            kind,
            bytes: bytes.into(),
        })
    }

    /// The refusal of this file by a job that takes `wanted`, such as "a STEP or IGES file".
    pub fn unsupported(&self, wanted: &str) -> Error {
        let detail = format!(
            "This is {}, but the job takes {wanted}.{}",
            self.kind.description(),
            self.kind.advice()
        );
        Error::new(Code::UNSUPPORTED_KIND, detail)
    }

    pub fn is_cad(&self) -> bool {
        matches!(self.kind, Kind::Step | Kind::Iges)
    }

    /// The file as a kernel task takes it.
    pub fn cad(&self) -> Result<CadFile> {
        match self.kind {
            Kind::Step => Ok(CadFile::Step(self.bytes.clone())),
            Kind::Iges => Ok(CadFile::Iges(self.bytes.clone())),
            _ => Err(self.unsupported("a STEP or IGES file")),
        }
    }
}

pub(crate) struct Inputs {
    files: Vec<(&'static str, Upload)>,
}

impl Inputs {
    /// Checks named files against the `parts` that a job takes, and unpacks them within `room` bytes in all.
    pub fn new(
        parts: &'static [Part],
        named: Vec<(String, Vec<u8>)>,
        mut room: u64,
    ) -> Result<Self> {
        let bad = |fault: String| {
            let names: Vec<_> = parts
                .iter()
                .map(|part| format!("`{}`", part.name))
                .collect();
            Error::new(
                Code::BAD_REQUEST,
                format!("{fault} This job takes the parts {}.", names.join(", ")),
            )
        };
        let mut inputs = Self { files: Vec::new() };
        for (name, bytes) in named {
            let Some(part) = parts.iter().find(|part| part.name == name) else {
                return Err(bad(format!("There is no part named {name:?}.")));
            };
            if !part.repeatable && inputs.optional(part.name).is_some() {
                return Err(bad(format!("The part `{name}` was sent twice.")));
            }
            let place = |error: Error| {
                if name == Part::FILE.name {
                    error
                } else {
                    error.within(&name)
                }
            };
            let upload = Upload::new(bytes, room).map_err(place)?;
            room = room.saturating_sub(upload.bytes.len() as u64);
            inputs.files.push((part.name, upload));
        }
        match parts
            .iter()
            .find(|part| part.required && inputs.optional(part.name).is_none())
        {
            Some(part) => Err(bad(format!(
                "The part `{0}` is missing: with curl, add `-F {0}=@FILE`.",
                part.name
            ))),
            None => Ok(inputs),
        }
    }

    /// The upload of a job that takes [`Part::FILE`].
    pub fn file(&self) -> Result<&Upload> {
        self.required(Part::FILE.name)
    }

    pub fn required(&self, name: &str) -> Result<&Upload> {
        self.optional(name).ok_or_else(|| {
            Error::internal(format!("the part `{name}` is not declared as required"))
        })
    }

    pub fn optional(&self, name: &str) -> Option<&Upload> {
        self.files
            .iter()
            .find(|(part, _)| *part == name)
            .map(|(_, upload)| upload)
    }

    pub fn all(&self, name: &str) -> impl Iterator<Item = &Upload> {
        self.files
            .iter()
            .filter(move |(part, _)| *part == name)
            .map(|(_, upload)| upload)
    }
}
