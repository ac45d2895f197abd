//! ComplexNet, which proposes corners, curves and patches for a point cloud. `docs/complexnet.md`
//! describes it, and `training/brepd_training/complexnet` is its twin in PyTorch.

mod anchors;
mod attention;
mod bases;
mod decoder;
mod encoder;
mod heads;
mod loader;
mod shape;
mod upright;
mod voxels;

use glam::{DVec3, Vec3};
use serde::Deserialize;

use self::attention::Places;
use self::decoder::{Layer, Queries};
use self::encoder::Encoder;
use self::heads::{Heads, STEP};
use self::loader::{FeedForward, Loader};
use self::shape::Shape;
use super::geometry::Frame;
use super::geometry::fit::Oriented;
use super::prediction::Arrays;
use crate::error::{Error, Result};
use crate::job::Context;
use crate::models::{Card, parse_header};
use crate::nn::{Activation, BAD_MODEL, Linear, Matrix, Weights};

#[derive(Deserialize)]
struct Header {
    options: Shape,
    #[serde(default)]
    card: Card,
}

pub(crate) struct ComplexNet {
    pub card: Card,
    shape: Shape,
    encoder: Encoder,
    /// For each voxel and path: its heat as an anchor, and the way to the nearest element.
    scout: FeedForward,
    starts: [Linear; 3],
    layers: Vec<Layer>,
    heads: Heads,
}

impl ComplexNet {
    /// The header's `form` in a file that holds one.
    pub const FORM: &str = "complex";

    pub fn load(weights: &Weights, header: serde_json::Value) -> Result<Self> {
        let Header {
            options: shape,
            card,
        } = parse_header(header)?;
        shape.check()?;
        let (mut loader, width) = (Loader::new(weights), shape.width());
        let network = Self {
            encoder: Encoder::load(&mut loader, &shape)?,
            scout: loader.feed_forward("scout", [width, width, 12])?,
            starts: loader
                .paths(|loader, _, name| loader.linear(&format!("starts.{name}"), width, width))?,
            layers: (0..shape.layers)
                .map(|index| Layer::load(&mut loader, index, &shape))
                .collect::<Result<_>>()?,
            heads: Heads::load(&mut loader, &shape)?,
            shape,
            card,
        };
        loader.finish()?;
        Ok(network)
    }

    /// For a cloud scaled to a side of 1, and in its coordinates. There is a point.
    pub(super) fn predict(&self, points: &[Oriented], context: &Context) -> Result<Arrays> {
        let forward =
            |points: &[Oriented]| context.timed("network", || self.forward(points, context));
        let Some(turn) = upright::turn(points) else {
            return forward(points);
        };
        let frame =
            Frame::around(points.iter().map(|&(point, _)| turn * point)).unwrap_or(Frame::IDENTITY);
        let square = |&(point, normal): &Oriented| (frame.to_unit(turn * point), turn * normal);
        let mut arrays = forward(&points.iter().map(square).collect::<Vec<_>>())?;
        arrays.move_points(|point: DVec3| turn.transpose_mul_vec3(frame.to_input(point)));
        Ok(arrays)
    }

    fn forward(&self, points: &[Oriented], context: &Context) -> Result<Arrays> {
        let levels = voxels::voxelise(points, &self.shape);
        let (last, memory) = (
            &levels[levels.len() - 1],
            self.encoder.forward(&levels, context)?,
        );
        let scouted = self.scout.forward(&memory);
        let start = |path: usize| {
            let heat = scouted.iter_rows().map(|row| row[4 * path]);
            let voxels = anchors::choose(last, heat, self.shape.queries[path]);
            let foot = |&voxel: &usize| {
                last.centres[voxel] + STEP * Vec3::from_slice(&scouted.row(voxel)[4 * path + 1..])
            };
            let own = Matrix::from_fn(voxels.len(), memory.columns(), |query, at| {
                memory.row(voxels[query])[at]
            });
            Queries {
                states: self.starts[path].forward(&own, Activation::None),
                places: Places {
                    feet: voxels.iter().map(foot).collect(),
                    planes: Matrix::from_fn(voxels.len(), 6, |query, at| {
                        last.planes(voxels[query])[at]
                    }),
                },
            }
        };
        let (curves, (corners, patches)) = rayon::join(|| start(1), || (start(0), start(2)));
        let (mut queries, mut elements) = ([corners, curves, patches], Vec::new());
        for layer in &self.layers {
            context.check()?;
            layer.forward(&mut queries, &memory, &last.centres);
            elements = self.heads.describe(&mut queries);
        }
        let arrays = self.heads.prediction(&queries, &elements)?;
        if !arrays.is_finite() {
            let detail =
                "The network's numbers overflowed. Use weights saved before the training diverged.";
            return Err(Error::new(BAD_MODEL, detail));
        }
        Ok(arrays)
    }
}
