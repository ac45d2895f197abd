//! What the jobs share in taking their inputs and checking their results.

use cxx::UniquePtr;

use super::{Dim, EntityRef, Table, shapes};
use crate::error::{Code, Error, Result, list_some};
use crate::kernel::CadFile;
use crate::kernel::attributes::ffi;
use crate::kernel::model::Model;

/// A model with its attributes.
pub(super) struct Loaded {
    pub model: UniquePtr<Model>,
    pub table: Table,
}

impl Loaded {
    pub fn read(file: &CadFile) -> Result<Self> {
        let model = Model::read(file.clone())?;
        Ok(Self {
            table: Table::read(&model, file)?,
            model,
        })
    }
}

/// The faces and solids that fail the kernel's validity check, as words for a message.
pub(super) fn invalid_entities(
    model: &Model,
    skip: impl Fn(EntityRef) -> bool,
) -> Result<Option<String>> {
    let mut invalid = Vec::new();
    for entity in shapes::all(model).filter(|&entity| entity.dim >= Dim::Face && !skip(entity)) {
        if !ffi::is_valid(model, entity.into())? {
            invalid.push(entity);
        }
    }
    Ok((!invalid.is_empty()).then(|| list_some(invalid)))
}

/// Checks an optional parameter that is a length, and may be zero.
pub(super) fn length(name: &str, value: Option<f64>) -> Result<Option<f64>> {
    match value {
        Some(value) if !(value.is_finite() && value >= 0.0) => Err(Error::new(
            Code::BAD_PARAMETER,
            format!("`{name}` is {value}. Give a length in mm, 0 or more."),
        )),
        _ => Ok(value),
    }
}
