//! One layer of the kernel form, without the matrix of joined states.
//!
//! The MLP's first linear layer is a sum of one block of weights for each walk.
//!
//! - A face has many coedges, so its blocks are applied once for each face.
//! - The other blocks come in twins A and B. With x and y the states at the twins' ends, a coedge
//!   needs A x + B y and its mate A y + B x. These are s + d and s − d, where s = ½(A + B)(x + y)
//!   and d = ½(A − B)(x − y): two products for the edge instead of four.

use std::sync::{Mutex, PoisonError};

use super::kernel::{Ends, Entity, Twins, Walks};
use super::{States, bad_model};
use crate::error::Result;
use crate::job::Context;
use crate::nn::{Activation, Linear, Matrix, Weights, add_into, batch_size, for_each_batch};

/// Edges in one batch: their joined states stay in the second-level cache.
const BATCH_EDGES: usize = 48;

/// A coedge and its mate.
pub(super) type Pair = [usize; 2];

/// One part as the kernel sees it.
pub(super) struct Graph<'a> {
    pub(super) walks: &'a Walks,
    pub(super) ends: Ends,
    /// One for each edge.
    pub(super) pairs: Vec<Pair>,
}

pub(super) struct Layer {
    /// One for each walk to a face.
    face_blocks: Vec<Linear>,
    /// ½(A + B) of all twins side by side, with the bias.
    of_sums: Linear,
    /// ½(A − B) of the twins whose ends differ.
    of_differences: Linear,
    /// The MLP after its first linear layer.
    rest: Vec<Linear>,
    last_activation: Activation,
}

/// One thread's buffers, each with a row for each pair or each coedge of a batch.
#[derive(Default)]
struct Buffers {
    sums: Matrix,
    differences: Matrix,
    shared: Matrix,
    opposed: Matrix,
    hidden: Matrix,
    spare: Matrix,
}

impl Layer {
    /// Loads `NAME.mlp.mlp.linear_K`, for face, edge and coedge states of these `widths`.
    pub(super) fn load(
        weights: &Weights,
        name: &str,
        walks: &Walks,
        widths: [usize; 3],
        last_activation: Activation,
    ) -> Result<Self> {
        let blocks = Blocks::load(weights, &linear_name(name, 0), walks, widths)?;
        let mut layer = Self {
            face_blocks: (0..walks.on_faces().count())
                .map(|place| Linear::new(&blocks.of_walks[place], None))
                .collect(),
            of_sums: Linear::new(&blocks.combine(walks.twins.iter(), 1.0), blocks.bias),
            of_differences: Linear::new(
                &blocks.combine(walks.twins.iter().filter(|twins| twins.differ()), -1.0),
                None,
            ),
            rest: Vec::new(),
            last_activation,
        };
        for depth in 1..Self::depth(weights, name) {
            layer.rest.push(Linear::load(
                weights,
                &linear_name(name, depth),
                layer.outputs(),
            )?);
        }
        Ok(layer)
    }

    /// How many linear layers the weights hold for the layer `name`.
    pub(super) fn depth(weights: &Weights, name: &str) -> usize {
        (0..)
            .take_while(|&depth| weights.contains(&format!("{}.weight", linear_name(name, depth))))
            .count()
    }

    pub(super) fn outputs(&self) -> usize {
        self.rest.last().unwrap_or(&self.of_sums).outputs()
    }

    /// Hands each coedge's output to `pool`, in no fixed order.
    pub(super) fn forward(
        &self,
        states: &States,
        graph: &Graph,
        context: &Context,
        pool: impl FnMut(usize, &[f32]) + Send,
    ) -> Result<()> {
        let face_terms: Vec<Matrix> = self
            .face_blocks
            .iter()
            .map(|block| block.forward(&states.faces, Activation::None))
            .collect();
        let pool = Mutex::new(pool);
        let batches = graph
            .pairs
            .chunks(batch_size(graph.pairs.len(), 6, BATCH_EDGES));
        for_each_batch(batches, |pairs, buffers: &mut Buffers| {
            context.check()?;
            self.gather(states, graph, pairs, buffers);
            self.apply_first(&face_terms, &graph.ends, pairs, buffers);
            let outputs = self.apply_rest(buffers);
            let mut pool = pool.lock().unwrap_or_else(PoisonError::into_inner);
            for (&coedge, output) in pairs.as_flattened().iter().zip(outputs.iter_rows()) {
                pool(coedge, output);
            }
            Ok(())
        })
    }

    /// Writes x + y and x − y of all twins.
    fn gather(&self, states: &States, graph: &Graph, pairs: &[Pair], buffers: &mut Buffers) {
        buffers.sums.reshape(pairs.len(), self.of_sums.inputs());
        buffers
            .differences
            .reshape(pairs.len(), self.of_differences.inputs());
        for (row, pair) in pairs.iter().enumerate() {
            let (mut sums, mut differences) =
                (buffers.sums.row_mut(row), buffers.differences.row_mut(row));
            for (twins, ends) in graph.walks.twins.iter().zip(&graph.ends.twins) {
                let table = if twins.walk.end == Entity::Edge {
                    &states.edges
                } else {
                    &states.coedges
                };
                let [x, y] = pair.map(|coedge| table.row(ends[coedge] as usize));
                combine_into(sums, x, y, 1.0);
                sums = &mut sums[x.len()..];
                if twins.differ() {
                    combine_into(differences, x, y, -1.0);
                    differences = &mut differences[x.len()..];
                }
            }
        }
    }

    fn apply_first(
        &self,
        face_terms: &[Matrix],
        ends: &Ends,
        pairs: &[Pair],
        buffers: &mut Buffers,
    ) {
        let Buffers {
            sums,
            differences,
            shared,
            opposed,
            hidden,
            ..
        } = buffers;
        apply(&self.of_sums, sums, Activation::None, shared);
        apply(&self.of_differences, differences, Activation::None, opposed);
        hidden.reshape(2 * pairs.len(), shared.columns());
        for (row, &coedge) in pairs.as_flattened().iter().enumerate() {
            let output = hidden.row_mut(row);
            combine_into(
                output,
                shared.row(row / 2),
                opposed.row(row / 2),
                [1.0, -1.0][row % 2],
            );
            for (terms, faces) in face_terms.iter().zip(&ends.faces) {
                add_into(output, terms.row(faces[coedge] as usize));
            }
            self.activation(0).apply(output);
        }
    }

    fn apply_rest<'a>(&self, buffers: &'a mut Buffers) -> &'a Matrix {
        for (depth, linear) in (1..).zip(&self.rest) {
            apply(
                linear,
                &buffers.hidden,
                self.activation(depth),
                &mut buffers.spare,
            );
            std::mem::swap(&mut buffers.hidden, &mut buffers.spare);
        }
        &buffers.hidden
    }

    fn activation(&self, depth: usize) -> Activation {
        if depth == self.rest.len() {
            self.last_activation
        } else {
            Activation::Relu
        }
    }
}

pub(super) fn linear_name(layer: &str, depth: usize) -> String {
    format!("{layer}.mlp.mlp.linear_{depth}")
}

fn apply(linear: &Linear, input: &Matrix, activation: Activation, output: &mut Matrix) {
    output.reshape(input.rows(), linear.outputs());
    linear.forward_into(input, activation, output.values_mut());
}

/// Writes `x + sign y` to the start of `target`.
fn combine_into(target: &mut [f32], x: &[f32], y: &[f32], sign: f32) {
    for ((target, x), y) in target.iter_mut().zip(x).zip(y) {
        *target = x + sign * y;
    }
}

/// A first linear layer, cut into the columns that meet each walk's end.
struct Blocks<'a> {
    of_walks: Vec<Matrix>,
    bias: Option<&'a [f32]>,
}

impl<'a> Blocks<'a> {
    fn load(weights: &'a Weights, name: &str, walks: &Walks, widths: [usize; 3]) -> Result<Self> {
        let weight = weights.matrix(&format!("{name}.weight"))?;
        let joined: usize = walks.all.iter().map(|walk| widths[walk.end as usize]).sum();
        if weight.columns() != joined {
            let count = |end| walks.all.iter().filter(|walk| walk.end == end).count();
            let [faces, edges, coedges] = [Entity::Face, Entity::Edge, Entity::Coedge]
                .map(|end| format!("{} × {}", count(end), widths[end as usize]));
            return Err(bad_model(format!(
                "The tensor `{name}.weight` takes {} inputs, but the kernel joins {joined}: {faces} of faces, {edges} of edges \
                 and {coedges} of coedges. Use the kernel and the feature list that the model was trained with.",
                weight.columns()
            )));
        }
        let mut end = 0;
        let of_walks = walks.all.iter().map(|walk| {
            let (start, width) = (end, widths[walk.end as usize]);
            end += width;
            Matrix::from_fn(weight.rows(), width, |row, column| {
                weight.row(row)[start + column]
            })
        });
        Ok(Self {
            of_walks: of_walks.collect(),
            bias: weights.optional(&format!("{name}.bias"), &[weight.rows()])?,
        })
    }

    /// ½(A + sign B) of each of `twins`, side by side.
    fn combine<'t>(&self, twins: impl Iterator<Item = &'t Twins>, sign: f32) -> Matrix {
        let rows = self.of_walks[0].rows();
        let mut combined = Matrix::zeros(rows, 0);
        for Twins { places, .. } in twins {
            let width = self.of_walks[places.concat()[0]].columns();
            let block = Matrix::from_fn(rows, width, |row, column| {
                let total = |places: &[usize]| {
                    places
                        .iter()
                        .map(|&place| self.of_walks[place].row(row)[column])
                        .sum::<f32>()
                };
                0.5 * (total(&places[0]) + sign * total(&places[1]))
            });
            combined = Matrix::join(&[&combined, &block]);
        }
        combined
    }
}
