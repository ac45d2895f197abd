//! One round of message passing.

use super::layers::{Graph, Joined, Link, Perceptron};
use crate::error::{Error, Result};
use crate::nn::{BAD_MODEL, LayerNorm, Matrix, Weights, add_into, max_into};

/// Added to a face's count of links when their sum is divided by it, so that the count shows.
const POOL_PRIOR: f32 = 2.0;

pub(super) struct States {
    pub faces: Matrix,
    pub edges: Matrix,
}

pub(super) enum Stage {
    /// The last stage has no edge layer.
    Plain { face: Joined, edge: Option<Joined> },
    Residual {
        norm: LayerNorm,
        message: Joined,
        update: Perceptron,
    },
}

impl Stage {
    /// `widths` are those of a face's and an edge's state.
    pub fn plain(weights: &Weights, name: &str, widths: [usize; 2], is_last: bool) -> Result<Self> {
        let layer = |part| Joined::load(weights, &format!("{name}.{part}"), widths);
        Ok(Self::Plain {
            face: layer("face")?,
            edge: (!is_last).then(|| layer("edge")).transpose()?,
        })
    }

    pub fn residual(weights: &Weights, name: &str, [face, edge]: [usize; 2]) -> Result<Self> {
        let message = Joined::load(weights, &format!("{name}.message"), [face, edge])?;
        let update = Perceptron::load(weights, &format!("{name}.update"), face + 2 * edge)?;
        if [update.outputs(), message.outputs()] != [face, edge] {
            return Err(Error::new(
                BAD_MODEL,
                format!("`{name}` must keep the widths {face} and {edge} of the states."),
            ));
        }
        Ok(Self::Residual {
            norm: LayerNorm::load(weights, &format!("{name}.norm"), face)?,
            message,
            update,
        })
    }

    pub fn output_widths(&self, inputs: [usize; 2]) -> [usize; 2] {
        match self {
            Self::Plain { face, edge } => [
                face.outputs(),
                edge.as_ref().map_or(inputs[1], Joined::outputs),
            ],
            Self::Residual { .. } => inputs,
        }
    }

    pub fn forward(&self, states: States, graph: &Graph) -> States {
        let count = states.faces.rows();
        match self {
            Self::Plain { face, edge } => States {
                faces: pool(
                    &face.forward(&states, &graph.links),
                    &graph.links,
                    count,
                    max_into,
                ),
                edges: edge
                    .as_ref()
                    .map(|edge| edge.forward(&states, &graph.edges))
                    .unwrap_or(states.edges),
            },
            Self::Residual {
                norm,
                message,
                update,
            } => {
                let (mut faces, mut normed) = (states.faces.clone(), states);
                norm.apply(&mut normed.faces);
                let messages = message.forward(&normed, &graph.links);
                let pooled = [
                    &normed.faces,
                    &pool(&messages, &graph.links, count, max_into),
                    &damped_means(&messages, &graph.links, count),
                ];
                add_into(
                    faces.values_mut(),
                    update.forward(&Matrix::join(&pooled)).values(),
                );
                for (link, message) in graph.links.iter().zip(messages.iter_rows()) {
                    add_into(normed.edges.row_mut(link.edge as usize), message);
                }
                States {
                    faces,
                    edges: normed.edges,
                }
            }
        }
    }
}

/// Folds each link's row into its face's. Rows are not negative, so zero is a fair start.
fn pool(rows: &Matrix, links: &[Link], faces: usize, fold: impl Fn(&mut [f32], &[f32])) -> Matrix {
    let mut pooled = Matrix::zeros(faces, rows.columns());
    for (link, row) in links.iter().zip(rows.iter_rows()) {
        fold(pooled.row_mut(link.own as usize), row);
    }
    pooled
}

fn damped_means(rows: &Matrix, links: &[Link], faces: usize) -> Matrix {
    let (mut means, mut divisors) = (pool(rows, links, faces, add_into), vec![POOL_PRIOR; faces]);
    for link in links {
        divisors[link.own as usize] += 1.0;
    }
    for (face, divisor) in divisors.into_iter().enumerate() {
        means
            .row_mut(face)
            .iter_mut()
            .for_each(|sum| *sum /= divisor);
    }
    means
}
