//! What a query says of its element, and of its adjacency to the others.

use glam::Vec3;
use ndarray::ArrayD;
use rayon::prelude::*;

use super::attention::{MOMENTS, Places, Question, moments};
use super::bases::basis;
use super::decoder::Queries;
use super::loader::{FeedForward, Loader};
use super::shape::{PATHS, Shape};
use crate::complex::chain::{CurveKind, PatchKind};
use crate::complex::prediction::Arrays;
use crate::error::{Error, Result};
use crate::nn::{Activation, Linear, Matrix, softmax};

/// The unit of a move of the foot.
pub(super) const STEP: f32 = 0.05;
/// The unit of a series.
const REACH: f32 = 0.2;
const EMBEDDING: usize = 39;
/// A query yields wholly to a copy whose validness logit is higher by this.
const RANK_MARGIN: f32 = 0.05;
/// Between paths the question is adjacency, and within one whether two queries are one element.
const PAIRS: [(&str, [usize; 2]); 6] = [
    ("curve_corner", [1, 0]),
    ("patch_curve", [2, 1]),
    ("patch_corner", [2, 0]),
    ("corner_corner", [0, 0]),
    ("curve_curve", [1, 1]),
    ("patch_patch", [2, 2]),
];

/// Its outputs are validness, closedness, the kinds, the foot's move, and an open and a closed series.
struct ElementHead {
    layers: FeedForward,
    kinds: usize,
    /// Open, then closed.
    bases: [Matrix; 2],
}

/// An element head's outputs, with the feet that its series start from.
pub(super) struct Elements {
    outputs: Matrix,
    origins: Vec<Vec3>,
}

struct PairHead {
    question: Question,
    keys: Linear,
}

/// One set serves every layer.
pub(super) struct Heads {
    elements: [ElementHead; 3],
    embeddings: [FeedForward; 3],
    pairs: Vec<PairHead>,
}

impl Heads {
    pub fn load(loader: &mut Loader, shape: &Shape) -> Result<Self> {
        let width = shape.width();
        let elements = loader.paths(|loader, path, name| {
            let kinds = [1, CurveKind::ALL.len(), PatchKind::ALL.len()][path];
            let bases = [false, true].map(|closed| basis(path, shape.terms, closed));
            let sizes = [width, shape.hidden, 2 + kinds + 3 + 6 * bases[0].columns()];
            let layers = loader.feed_forward(&format!("heads.elements.{name}"), sizes)?;
            Ok(ElementHead {
                layers,
                kinds,
                bases,
            })
        })?;
        let embeddings = loader.paths(|loader, _, name| {
            loader.feed_forward(&format!("heads.embeddings.{name}"), [width; 3])
        })?;
        let pair = |(name, _)| {
            Ok(PairHead {
                question: Question::load(
                    loader,
                    &format!("heads.pairs.{name}.question"),
                    [width, 1, EMBEDDING],
                )?,
                keys: loader.linear(&format!("heads.pairs.{name}.keys"), width, EMBEDDING)?,
            })
        };
        let pairs = PAIRS.into_iter().map(pair).collect::<Result<_>>()?;
        Ok(Self {
            elements,
            embeddings,
            pairs,
        })
    }

    /// Also moves the queries' feet.
    pub fn describe(&self, queries: &mut [Queries; 3]) -> Vec<Elements> {
        let describe = |(head, own): (&ElementHead, &mut Queries)| {
            let (outputs, origins) = (head.layers.forward(&own.states), own.places.feet.clone());
            for (foot, row) in own.places.feet.iter_mut().zip(outputs.iter_rows()) {
                *foot += STEP * Vec3::from_slice(&row[2 + head.kinds..]);
            }
            Elements { outputs, origins }
        };
        self.elements
            .par_iter()
            .zip(queries)
            .map(describe)
            .collect()
    }

    /// ComplexGen's arrays, from the last layer's queries and elements.
    pub fn prediction(&self, queries: &[Queries; 3], elements: &[Elements]) -> Result<Arrays> {
        let embed = |(layers, own): (&FeedForward, &Queries)| layers.forward(&own.states);
        let embedded: Vec<Matrix> = self.embeddings.par_iter().zip(queries).map(embed).collect();
        let relate = |(head, (_, paths)): (&PairHead, (_, [usize; 2]))| {
            head.logits(paths.map(|path| (&embedded[path], &queries[path].places)))
        };
        let pairs: Vec<Matrix> = self.pairs.par_iter().zip(PAIRS).map(relate).collect();
        let mut arrays = Arrays::default();
        let mut add = |key: String, shape: &[usize], values: Vec<f32>| {
            let values = values.into_iter().map(f64::from).collect();
            arrays.insert(
                key,
                ArrayD::from_shape_vec(shape, values).map_err(Error::internal)?,
            );
            Ok::<_, Error>(())
        };
        for ((name, [rows, columns]), logits) in PAIRS.into_iter().zip(pairs) {
            if rows == columns {
                let validness = yield_to_copies(&elements[rows].outputs, &logits);
                add(
                    format!("{}_valid_prob", PATHS[rows]),
                    &[logits.rows()],
                    validness,
                )?;
            } else {
                let odds = logits.values().iter().copied().map(sigmoid).collect();
                add(
                    format!("{name}_similarity"),
                    &[logits.rows(), logits.columns()],
                    odds,
                )?;
            }
        }
        let corners = &queries[0].places.feet;
        add(
            "corners_position".into(),
            &[corners.len(), 3],
            corners.iter().flat_map(|foot| foot.to_array()).collect(),
        )?;
        for path in [1, 2] {
            let (name, head, own) = (PATHS[path], &self.elements[path], &elements[path]);
            let (count, rows) = (own.outputs.rows(), || own.outputs.iter_rows());
            let mut kinds: Vec<f32> = rows()
                .flat_map(|row| &row[2..][..head.kinds])
                .copied()
                .collect();
            kinds.chunks_mut(head.kinds).for_each(softmax);
            add(format!("{name}_type_prob"), &[count, head.kinds], kinds)?;
            add(
                format!("{name}_closed_prob"),
                &[count],
                rows().map(|row| sigmoid(row[1])).collect(),
            )?;
            add(
                format!("{name}_points"),
                &[count, head.bases[0].rows(), 3],
                head.points(own),
            )?;
        }
        Ok(arrays)
    }
}

impl ElementHead {
    fn points(&self, elements: &Elements) -> Vec<f32> {
        let mut points = Vec::new();
        for (row, origin) in elements.outputs.iter_rows().zip(&elements.origins) {
            let closed = usize::from(row[1] > 0.0);
            let basis = &self.bases[closed];
            let series = row[2 + self.kinds + 3 + closed * 3 * basis.columns()..].chunks(3);
            let series: Vec<Vec3> = series.map(|term| REACH * Vec3::from_slice(term)).collect();
            for factors in basis.iter_rows() {
                let offset: Vec3 = factors
                    .iter()
                    .zip(&series)
                    .map(|(&factor, &term)| factor * term)
                    .sum();
                points.extend_from_slice(&(*origin + offset).to_array());
            }
        }
        points
    }
}

impl PairHead {
    fn logits(&self, [rows, columns]: [(&Matrix, &Places); 2]) -> Matrix {
        let questions = &self.question.about_feet(rows.0, rows.1).0[0];
        let width = EMBEDDING + MOMENTS;
        let contents = Matrix::from_fn(rows.0.rows(), EMBEDDING, |row, at| {
            questions[row * width + at]
        });
        let keys = Linear::new(&self.keys.forward(columns.0, Activation::None), None);
        let mut logits = keys.forward(&contents, Activation::None);
        for (row, (question, &foot)) in questions.chunks(width).zip(&rows.1.feet).enumerate() {
            for (logit, &other) in logits.row_mut(row).iter_mut().zip(&columns.1.feet) {
                let terms = question[EMBEDDING..].iter().zip(moments(other - foot));
                *logit += terms.map(|(factor, moment)| factor * moment).sum::<f32>();
            }
        }
        logits
    }
}

fn sigmoid(logit: f32) -> f32 {
    (1.0 + (-logit).exp()).recip()
}

/// Several queries sit on a large element. Only the likeliest keeps its validness.
fn yield_to_copies(outputs: &Matrix, sameness: &Matrix) -> Vec<f32> {
    let logits: Vec<f32> = outputs.iter_rows().map(|row| row[0]).collect();
    let validness = |own: usize| {
        let copied = (0..logits.len())
            .filter(|&other| logits[other] > logits[own])
            .map(|other| {
                let outranked = ((logits[other] - logits[own]) / RANK_MARGIN).min(1.0);
                outranked * sigmoid(sameness.row(own)[other].midpoint(sameness.row(other)[own]))
            });
        sigmoid(logits[own]) * (1.0 - copied.fold(0.0, f32::max))
    };
    (0..logits.len()).map(validness).collect()
}
