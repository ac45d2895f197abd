//! From an upload to a closed manifold.

use cxx::UniquePtr;
use serde::{Deserialize, Serialize};

use crate::brep::Brep;
use crate::error::{Error, Result};
use crate::kernel::model::Model;
use crate::kernel::{CadFile, warn};

#[derive(Serialize, Deserialize)]
pub(crate) struct Source {
    pub file: CadFile,
    pub body: Option<u32>,
    pub heal: bool,
}

impl Source {
    /// The chosen bodies as a closed manifold, healed if that is allowed and needed. Runs in a worker.
    pub fn read(self) -> Result<(UniquePtr<Model>, Brep)> {
        let mut model = Model::choose(Model::read(self.file)?, self.body)?;
        let mut brep = model.brep()?;
        match brep.check_closed() {
            Err(fault) if self.heal => {
                let (before, (healed, sewn)) = (brep, model.healed()?);
                model = healed;
                brep = model.brep()?;
                brep.check_closed().map_err(|error| {
                    let detail = error.detail.replace(
                        "Try heal=true, or repair",
                        "Healing did not mend this: repair",
                    );
                    Error::new(error.code, detail)
                })?;
                warn(format!(
                    "Healing mended `{}`: it sewed {sewn} edges. Faces went from {} to {}, and edges from {} to {}.",
                    fault.code.name(),
                    before.faces.len(),
                    brep.faces.len(),
                    before.edges.len(),
                    brep.edges.len(),
                ));
            }
            verdict => verdict?,
        }
        if let Some(body) = self.body {
            brep.faces.iter_mut().for_each(|face| face.body = body);
        }
        Ok((model, brep))
    }
}
