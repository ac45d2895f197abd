//! Loads layers that must have exactly the sizes that the header implies.

use std::collections::BTreeSet;

use super::shape::PATHS;
use crate::error::{Error, Result};
use crate::nn::{Activation, BAD_MODEL, LayerNorm, Linear, Matrix, Weights};

pub(super) struct Loader<'a> {
    weights: &'a Weights,
    unused: BTreeSet<&'a str>,
}

impl<'a> Loader<'a> {
    pub fn new(weights: &'a Weights) -> Self {
        Self {
            weights,
            unused: weights.names().collect(),
        }
    }

    fn take(&mut self, layer: &str, part: &str, shape: &[usize]) -> Result<&'a [f32]> {
        let name = format!("{layer}.{part}");
        self.unused.remove(name.as_str());
        self.weights.get(&name, shape)
    }

    fn weight(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Matrix> {
        let values = self.take(name, "weight", &[outputs, inputs])?;
        Ok(Matrix::from_vec(outputs, inputs, values.to_vec()))
    }

    pub fn linear(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Linear> {
        let weight = self.weight(name, inputs, outputs)?;
        Ok(Linear::new(
            &weight,
            Some(self.take(name, "bias", &[outputs])?),
        ))
    }

    pub fn unbiased(&mut self, name: &str, inputs: usize, outputs: usize) -> Result<Linear> {
        Ok(Linear::new(&self.weight(name, inputs, outputs)?, None))
    }

    pub fn norm(&mut self, name: &str, width: usize) -> Result<LayerNorm> {
        self.take(name, "weight", &[width])?;
        self.take(name, "bias", &[width])?;
        LayerNorm::load(self.weights, name, width)
    }

    pub fn feed_forward(
        &mut self,
        name: &str,
        [width, hidden, outputs]: [usize; 3],
    ) -> Result<FeedForward> {
        Ok(FeedForward {
            norm: self.norm(&format!("{name}.norm"), width)?,
            hidden: self.linear(&format!("{name}.hidden"), width, hidden)?,
            output: self.linear(&format!("{name}.output"), hidden, outputs)?,
        })
    }

    /// One item for each path, from its index and name.
    pub fn paths<T>(
        &mut self,
        mut load: impl FnMut(&mut Self, usize, &str) -> Result<T>,
    ) -> Result<[T; 3]> {
        let mut path = |path: usize| load(self, path, PATHS[path]);
        Ok([path(0)?, path(1)?, path(2)?])
    }

    /// A tensor that is left over means that the header describes a smaller network.
    pub fn finish(self) -> Result<()> {
        self.unused.first().map_or(Ok(()), |name| {
            let detail =
                format!("The tensor `{name}` has no place in a network of the header's sizes.");
            Err(Error::new(BAD_MODEL, detail))
        })
    }
}

pub(super) struct FeedForward {
    norm: LayerNorm,
    hidden: Linear,
    output: Linear,
}

impl FeedForward {
    pub fn forward(&self, states: &Matrix) -> Matrix {
        let hidden = self.hidden.forward(&self.norm.of(states), Activation::Relu);
        self.output.forward(&hidden, Activation::None)
    }
}
