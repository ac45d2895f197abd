//! The sparse residual encoder. A convolution is a gather and a matrix product.

use std::f32::consts::PI;

use glam::Vec3;

use super::loader::Loader;
use super::shape::Shape;
use super::voxels::{FEATURES, Level};
use crate::error::Result;
use crate::job::Context;
use crate::nn::{Activation, LayerNorm, Linear, Matrix, add_into, batch_size, for_each_batch};

/// Voxels gathered in one go: few enough that they stay in the second-level cache.
const BATCH_ROWS: usize = 48;

/// A bottleneck round one 3 × 3 × 3 convolution.
struct Block {
    norm: LayerNorm,
    narrow: Linear,
    convolution: Linear,
    widen: Linear,
}

struct Stage {
    moments: Linear,
    /// From the eight voxels of the level before.
    pool: Option<Linear>,
    blocks: Vec<Block>,
}

pub(super) struct Encoder {
    stages: Vec<Stage>,
    position: Linear,
    norm: LayerNorm,
}

impl Encoder {
    pub fn load(loader: &mut Loader, shape: &Shape) -> Result<Self> {
        let mut stages = Vec::new();
        for (depth, (&channels, &count)) in shape.channels.iter().zip(&shape.blocks).enumerate() {
            let (stage, narrow) = (format!("encoder.stages.{depth}"), channels / 3);
            let block = |block: usize| {
                let name = |layer: &str| format!("{stage}.blocks.{block}.{layer}");
                Ok(Block {
                    norm: loader.norm(&name("norm"), channels)?,
                    narrow: loader.linear(&name("narrow"), channels, narrow)?,
                    convolution: loader.linear(&name("convolution"), 27 * narrow, narrow)?,
                    widen: loader.linear(&name("widen"), narrow, channels)?,
                })
            };
            let blocks = (0..count).map(block).collect::<Result<_>>()?;
            let pool =
                |before: &usize| loader.linear(&format!("{stage}.pool"), 8 * before, channels);
            stages.push(Stage {
                pool: shape.channels[..depth].last().map(pool).transpose()?,
                moments: loader.linear(&format!("{stage}.moments"), FEATURES, channels)?,
                blocks,
            });
        }
        let width = shape.width();
        Ok(Self {
            stages,
            position: loader.linear("encoder.position", width / 6 * 6, width)?,
            norm: loader.norm("encoder.norm", width)?,
        })
    }

    /// A row for each voxel of the last level.
    pub fn forward(&self, levels: &[Level], context: &Context) -> Result<Matrix> {
        let mut states = Matrix::default();
        for (stage, level) in self.stages.iter().zip(levels) {
            let own = stage.moments.forward(&level.features, Activation::None);
            let mut finer = std::mem::replace(&mut states, own);
            if let Some(pool) = &stage.pool {
                Activation::Relu.apply(finer.values_mut());
                add_gathered(&mut states, &finer, &level.children, [pool], context)?;
            }
            for block in &stage.blocks {
                let narrow = block
                    .narrow
                    .forward(&block.norm.of(&states), Activation::Relu);
                let layers = [&block.convolution, &block.widen];
                add_gathered(&mut states, &narrow, &level.neighbours, layers, context)?;
            }
        }
        let encoding = sine_encoding(&levels[levels.len() - 1].centres, self.position.inputs());
        states.add(&self.position.forward(&encoding, Activation::None));
        self.norm.apply(&mut states);
        Ok(states)
    }
}

/// For each row of `states`, joins the rows of `source` that `table` names, and adds what `layers`
/// make of them, with a ReLU between each two.
fn add_gathered<const LAYERS: usize>(
    states: &mut Matrix,
    source: &Matrix,
    table: &[u32],
    layers: [&Linear; LAYERS],
    context: &Context,
) -> Result<()> {
    let (rows, each) = (
        batch_size(states.rows(), 12, BATCH_ROWS),
        table.len() / states.rows(),
    );
    let batch = rows * states.columns();
    let batches = states
        .values_mut()
        .chunks_mut(batch)
        .zip(table.chunks(rows * each));
    for_each_batch(
        batches,
        |(target, table), (input, output): &mut (Matrix, Matrix)| {
            context.check()?;
            input.reshape(table.len() / each, each * source.columns());
            for (slot, &number) in input
                .values_mut()
                .chunks_exact_mut(source.columns())
                .zip(table)
            {
                match number {
                    0 => slot.fill(0.0),
                    _ => slot.copy_from_slice(source.row(number as usize - 1)),
                }
            }
            let mut hidden = None;
            for layer in &layers[..LAYERS - 1] {
                let mut next = Matrix::zeros(input.rows(), layer.outputs());
                layer.forward_into(
                    hidden.as_ref().unwrap_or(input),
                    Activation::Relu,
                    next.values_mut(),
                );
                hidden = Some(next);
            }
            output.reshape(input.rows(), layers[LAYERS - 1].outputs());
            layers[LAYERS - 1].forward_into(
                hidden.as_ref().unwrap_or(input),
                Activation::None,
                output.values_mut(),
            );
            add_into(target, output.values());
            Ok(())
        },
    )
}

/// For each axis, `width` / 6 sines and as many cosines, from half a turn over the part to 8.
fn sine_encoding(positions: &[Vec3], width: usize) -> Matrix {
    let count = width / 6;
    let rates: Vec<f32> = (0..count)
        .map(|at| PI * 16_f32.powf(at as f32 / count as f32))
        .collect();
    let mut encoding = Matrix::zeros(positions.len(), width);
    let coordinates = positions.iter().flat_map(|position| position.to_array());
    for (waves, coordinate) in encoding.values_mut().chunks_mut(2 * count).zip(coordinates) {
        for (at, rate) in rates.iter().enumerate() {
            (waves[at], waves[count + at]) = (coordinate * rate).sin_cos();
        }
    }
    encoding
}
