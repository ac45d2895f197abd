//! All use of Open CASCADE. It keeps process-wide state, and can crash or spin on a bad file, so
//! it runs only in worker processes, as [`Task`]s that a [`Pool`] supervises.

pub(crate) mod attributes;
pub(crate) mod complex;
pub(crate) mod mesh;
pub(crate) mod model;
mod pool;
mod wire;
pub(crate) mod worker;

use bytes::Bytes;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub(crate) use pool::Pool;
pub(crate) use worker::warn;

use crate::error::Result;

/// Work for the kernel. The task and its output cross the process boundary as postcard, which
/// supports no `skip_serializing_if`, `untagged` or `flatten`.
pub(crate) trait Task: Serialize + DeserializeOwned {
    type Output: Serialize + DeserializeOwned;

    /// Runs in a worker process.
    fn run(self) -> Result<Self::Output>;
}

/// An upload for [`model::Model::read`]. Clones share its bytes.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) enum CadFile {
    Step(Bytes),
    Iges(Bytes),
}
