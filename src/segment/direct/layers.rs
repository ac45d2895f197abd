//! The graph that the direct form runs on, and the layers that its stages are made of.

use super::stage::States;
use crate::error::Result;
use crate::nn::{Activation, Linear, Matrix, Weights, add_into};

/// A face, the face that it meets, and the edge between them.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub own: u32,
    pub other: u32,
    pub edge: u32,
}

pub(super) struct Graph {
    /// What faces pool over: the coedges.
    pub links: Vec<Link>,
    /// For each edge, the link from its left face.
    pub edges: Vec<Link>,
}

/// ReLU(W [own face, other face, edge] + b). Each face's and edge's share is computed once.
pub(super) struct Joined([Linear; 3]);

impl Joined {
    pub fn load(weights: &Weights, name: &str, [face, edge]: [usize; 2]) -> Result<Self> {
        Ok(Self(
            Linear::load(weights, name, 2 * face + edge)?.split([face, face, edge]),
        ))
    }

    pub fn outputs(&self) -> usize {
        self.0[0].outputs()
    }

    /// One row for each of `links`.
    pub fn forward(&self, states: &States, links: &[Link]) -> Matrix {
        let share = |part: usize, rows: &Matrix| self.0[part].forward(rows, Activation::None);
        let (own, other, edge) = (
            share(0, &states.faces),
            share(1, &states.faces),
            share(2, &states.edges),
        );
        let mut output = Matrix::zeros(links.len(), self.outputs());
        for (index, link) in links.iter().enumerate() {
            let row = output.row_mut(index);
            row.copy_from_slice(own.row(link.own as usize));
            add_into(row, other.row(link.other as usize));
            add_into(row, edge.row(link.edge as usize));
            Activation::Relu.apply(row);
        }
        output
    }
}

/// Two linear layers with ReLU between them.
pub(super) struct Perceptron {
    hidden: Linear,
    output: Linear,
}

impl Perceptron {
    pub fn load(weights: &Weights, name: &str, inputs: usize) -> Result<Self> {
        let hidden = Linear::load(weights, &format!("{name}.hidden"), inputs)?;
        Ok(Self {
            output: Linear::load(weights, &format!("{name}.output"), hidden.outputs())?,
            hidden,
        })
    }

    pub fn outputs(&self) -> usize {
        self.output.outputs()
    }

    pub fn forward(&self, input: &Matrix) -> Matrix {
        self.output.forward(
            &self.hidden.forward(input, Activation::Relu),
            Activation::None,
        )
    }
}
