//! UV-Net's encoders, which turn the grid of a face or a curve into an embedding.

use crate::error::Result;
use crate::job::Context;
use crate::nn::{
    Activation, ConvolutionStack, GridShape, Linear, Matrix, Weights, Workspace, batch_size,
    for_each_batch,
};

/// Three convolutions, a mean over the grid and a linear layer. Widths come from the weights.
pub(crate) struct GridEncoder {
    shape: GridShape,
    convolutions: ConvolutionStack,
    projection: Linear,
}

impl GridEncoder {
    /// Loads `NAME.conv1` to `NAME.conv3` and `NAME.fc`, for grids with this many channels.
    pub(crate) fn load(
        weights: &Weights,
        name: &str,
        shape: GridShape,
        channels: usize,
    ) -> Result<Self> {
        let layers = [1, 2, 3].map(|layer| format!("{name}.conv{layer}"));
        let convolutions = ConvolutionStack::load(weights, &layers, shape, channels)?;
        let (linear, norm) = (format!("{name}.fc.0"), format!("{name}.fc.1"));
        let projection =
            Linear::load_with_batch_norm(weights, &linear, &norm, convolutions.outputs())?;
        Ok(Self {
            shape,
            convolutions,
            projection,
        })
    }

    pub(crate) fn width(&self) -> usize {
        self.projection.outputs()
    }

    /// The number of values in one grid.
    pub(crate) fn grid_size(&self) -> usize {
        self.convolutions.grid_size()
    }

    /// Embeds `count` grids. `fill(index, grid)` writes one, as `[channel][sample]`, so that only a
    /// batch of them exists at a time.
    pub(crate) fn forward(
        &self,
        count: usize,
        fill: impl Fn(usize, &mut [f32]) + Sync,
        context: &Context,
    ) -> Result<Matrix> {
        // Larger batches push their tiles out of the cache, and smaller ones reload the filters more.
        let batch = match self.shape {
            GridShape::Surface => batch_size(count, 1, 9),
            GridShape::Curve => batch_size(count, 3, 24),
        };
        let mut embeddings = Matrix::zeros(count, self.width());
        let batches = embeddings
            .values_mut()
            .chunks_mut(batch * self.width())
            .enumerate();
        for_each_batch(
            batches,
            |(index, output), (grids, space): &mut (Matrix, Workspace)| -> Result<()> {
                context.check()?;
                grids.reshape(output.len() / self.width(), self.grid_size());
                for row in 0..grids.rows() {
                    fill(index * batch + row, grids.row_mut(row));
                }
                let means = self.convolutions.means(grids, space);
                self.projection
                    .forward_into(&means, Activation::LeakyRelu, output);
                Ok(())
            },
        )?;
        Ok(embeddings)
    }
}
