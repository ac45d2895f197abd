//! Attention that knows where its keys lie.
//!
//! Beside its content, a query asks for a place: it scores the offset d from itself to a key by
//! b·d − |L d|². That is linear in the key's position x and in x xᵀ, so it is nine more terms of the
//! usual dot product. The same nine, as values, tell the query where it has looked.

use glam::Vec3;
use rayon::prelude::*;

use super::loader::Loader;
use super::shape::Shape;
use super::voxels::{ENTRIES, SYMMETRIC};
use crate::error::Result;
use crate::nn::{self, Activation, LayerNorm, Linear, Matrix};

pub(super) const MOMENTS: usize = 9;
/// The entries of L, the weight of the anchor's n nᵀ in it, and b.
const FORM: usize = 13;

/// Where a set of queries are.
pub(super) struct Places {
    /// Each one's estimate of its element's point nearest to its anchor.
    pub feet: Vec<Vec3>,
    /// The mean of n nᵀ in its anchor's voxel, as six entries.
    pub planes: Matrix,
}

pub(super) fn moments(position: Vec3) -> [f32; MOMENTS] {
    std::array::from_fn(|at| match at.checked_sub(3) {
        None => position[at],
        Some(entry) => position[ENTRIES[entry].0] * position[ENTRIES[entry].1],
    })
}

/// For each head, rows of its content and then nine moments.
#[derive(Clone)]
pub(super) struct Heads(pub Vec<Vec<f32>>);

impl Heads {
    fn of(content: &Matrix, heads: usize, place: impl Fn(usize, usize) -> [f32; MOMENTS]) -> Self {
        let width = content.columns() / heads;
        let head = |head: usize| {
            let mut rows = Vec::with_capacity(content.rows() * (width + MOMENTS));
            for (index, row) in content.iter_rows().enumerate() {
                rows.extend_from_slice(&row[head * width..][..width]);
                rows.extend_from_slice(&place(index, head));
            }
            rows
        };
        Self((0..heads).map(head).collect())
    }

    pub fn joined(parts: &[&Self]) -> Self {
        let head = |head: usize| {
            parts
                .iter()
                .map(|part| part.0[head].as_slice())
                .collect::<Vec<_>>()
                .concat()
        };
        Self((0..parts[0].0.len()).map(head).collect())
    }
}

/// What each head of a query looks for.
pub(super) struct Question {
    content: Linear,
    form: Linear,
    heads: usize,
}

impl Question {
    pub fn load(
        loader: &mut Loader,
        name: &str,
        [width, heads, head_width]: [usize; 3],
    ) -> Result<Self> {
        Ok(Self {
            content: loader.linear(&format!("{name}.content"), width, heads * head_width)?,
            form: loader.linear(&format!("{name}.form"), width, heads * FORM)?,
            heads,
        })
    }

    /// The nine terms are the coefficients of [`moments`] of the offset from the query's foot.
    pub fn about_feet(&self, states: &Matrix, places: &Places) -> Heads {
        let mut content = self.content.forward(states, Activation::None);
        let scale = ((content.columns() / self.heads) as f32).sqrt().recip();
        content
            .values_mut()
            .iter_mut()
            .for_each(|value| *value *= scale);
        let forms = self.form.forward(states, Activation::None);
        Heads::of(&content, self.heads, |query, head| {
            let (form, planes) = (&forms.row(query)[head * FORM..], places.planes.row(query));
            let root: [f32; 9] =
                std::array::from_fn(|at| 4.0 * form[at] + 16.0 * form[9] * planes[SYMMETRIC[at]]);
            std::array::from_fn(|at| match at.checked_sub(3).map(|entry| ENTRIES[entry]) {
                None => 8.0 * form[10 + at],
                Some((row, column)) => {
                    let product: f32 = root.chunks(3).map(|line| line[row] * line[column]).sum();
                    product * if row == column { -1.0 } else { -2.0 }
                }
            })
        })
    }

    /// The same for the key's own position, less a constant that the softmax ignores.
    pub fn ask(&self, states: &Matrix, places: &Places) -> Heads {
        let mut heads = self.about_feet(states, places);
        let width = self.content.outputs() / self.heads + MOMENTS;
        for head in &mut heads.0 {
            for (question, foot) in head.chunks_mut(width).zip(&places.feet) {
                let (slope, squares) = question[width - MOMENTS..].split_at_mut(3);
                for (square, (row, column)) in squares.iter().zip(ENTRIES) {
                    slope[row] -= square * foot[column];
                    slope[column] -= square * foot[row];
                }
            }
        }
        heads
    }
}

pub(super) struct Keys {
    keys: Heads,
    values: Heads,
    /// Of a row.
    width: usize,
}

impl Keys {
    pub fn joined([first, second]: [&Self; 2]) -> Self {
        Self {
            keys: Heads::joined(&[&first.keys, &second.keys]),
            values: Heads::joined(&[&first.values, &second.values]),
            width: first.width,
        }
    }

    pub fn answer(&self, questions: &Heads) -> Heads {
        let heads = (&questions.0, &self.keys.0, &self.values.0).into_par_iter();
        Heads(
            heads
                .map(|(questions, keys, values)| nn::attend(questions, keys, values, self.width))
                .collect(),
        )
    }
}

/// Makes the keys and values of the states that others attend to.
pub(super) struct Source {
    keys: Linear,
    values: Linear,
    heads: usize,
}

impl Source {
    pub fn load(loader: &mut Loader, name: &str, shape: &Shape) -> Result<Self> {
        let mut layer = |part| {
            loader.unbiased(
                &format!("{name}.{part}"),
                shape.width(),
                shape.heads * shape.head_width,
            )
        };
        Ok(Self {
            keys: layer("keys")?,
            values: layer("values")?,
            heads: shape.heads,
        })
    }

    pub fn offer(&self, states: &Matrix, positions: &[Vec3]) -> Keys {
        let places: Vec<_> = positions.iter().copied().map(moments).collect();
        let heads = |layer: &Linear| {
            Heads::of(
                &layer.forward(states, Activation::None),
                self.heads,
                |key, _| places[key],
            )
        };
        let (keys, values) = rayon::join(|| heads(&self.keys), || heads(&self.values));
        Keys {
            keys,
            values,
            width: self.keys.outputs() / self.heads + MOMENTS,
        }
    }
}

/// The query's side of one step of attention.
pub(super) struct Attention {
    pub norm: LayerNorm,
    pub question: Question,
    output: Linear,
}

impl Attention {
    pub fn load(loader: &mut Loader, name: &str, shape: &Shape) -> Result<Self> {
        let (width, answers) = (shape.width(), shape.heads * (shape.head_width + MOMENTS));
        Ok(Self {
            norm: loader.norm(&format!("{name}.norm"), width)?,
            question: Question::load(
                loader,
                &format!("{name}.question"),
                [width, shape.heads, shape.head_width],
            )?,
            output: loader.linear(&format!("{name}.output"), answers, width)?,
        })
    }

    /// Adds to `states` what they learn from the rows of `answers` that start at `first`.
    pub fn absorb(&self, states: &mut Matrix, answers: &Heads, first: usize, places: &Places) {
        let width = self.output.inputs() / answers.0.len();
        let mut joined = Matrix::zeros(states.rows(), self.output.inputs());
        for (query, foot) in places.feet.iter().enumerate() {
            for (answer, head) in joined.row_mut(query).chunks_mut(width).zip(&answers.0) {
                answer.copy_from_slice(&head[(first + query) * width..][..width]);
                let (mean, squares) = answer[width - MOMENTS..].split_at_mut(3);
                for (square, (row, column)) in squares.iter_mut().zip(ENTRIES) {
                    let mixed = foot[row] * mean[column] + foot[column] * mean[row];
                    *square = 8.0 * (*square - mixed + foot[row] * foot[column]);
                }
                (8.0 * (Vec3::from_slice(mean) - *foot)).write_to_slice(mean);
            }
        }
        states.add(&self.output.forward(&joined, Activation::None));
    }
}
