//! The part coloured by class, as GLB or STEP.

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::model::Model;
use crate::attributes::{Dim, Rgba, Table, write_step};
use crate::error::Result;
use crate::features::Source;
use crate::formats::mesh::glb::{Glb, Paint};
use crate::kernel::Task;
use crate::mesh::{Quality, tessellate};

/// Paul Tol's "muted" scheme, whose nine colours colour-blind people can tell apart.
const HUES: [u32; 9] = [
    0xDDCC77, 0x44AA99, 0x332288, 0x88CCEE, 0x117733, 0xAA4499, 0xCC6677, 0x882255, 0x999933,
];
const BACKGROUND: Rgba = [0.8, 0.8, 0.8, 1.0];

/// Classes past the ninth repeat the hues, mixed with black or white.
pub(crate) fn class_colors(model: &Model) -> Vec<Rgba> {
    let color = |class: usize| {
        let (toward, share) = [(0.0, 0.0), (0.0, 0.4), (255.0, 0.45)][class / HUES.len() % 3];
        let [_, red, green, blue] = HUES[class % HUES.len()]
            .to_be_bytes()
            .map(|level| (f64::from(level) * (1.0 - share) + toward * share).round() / 255.0);
        if Some(class) == model.background() {
            BACKGROUND
        } else {
            [red, green, blue, 1.0]
        }
    };
    (0..model.header.classes.len()).map(color).collect()
}

/// Reads the file again, since a worker keeps nothing between tasks.
#[derive(Serialize, Deserialize)]
pub(super) struct Colour {
    pub source: Source,
    /// Of each face.
    pub colors: Vec<Rgba>,
    pub as_step: bool,
}

impl Task for Colour {
    type Output = ByteBuf;

    fn run(self) -> Result<ByteBuf> {
        let file = self.source.file.clone();
        let (model, _) = self.source.read()?;
        if self.as_step {
            let mut table = Table::read(&model, &file)?;
            for (face, color) in self.colors.into_iter().enumerate() {
                table[Dim::Face.at(face)].color = Some(color);
            }
            return write_step(&model, &table).map(ByteBuf::from);
        }
        let tessellation = tessellate(&model, &Quality::default())?;
        let colors: Vec<_> = self
            .colors
            .iter()
            .map(|color| color.map(|level| level as f32))
            .collect();
        let mut scene = Glb::default();
        scene.triangles(
            "part",
            &tessellation.mesh,
            Paint::ByFace {
                face_ids: &tessellation.face_ids,
                colors: &colors,
            },
        );
        Ok(scene.finish().into())
    }
}
