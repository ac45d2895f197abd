//! Drops unlikely candidates, and copies of likelier ones.

use ndarray::ArrayView2;

use super::{Element, Prediction, mean_distance, mean_distance_to_box};
use crate::complex::geometry::bounds;
use crate::error::Result;
use crate::job::Context;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Suppression {
    /// Candidates need a validness over this.
    pub min_validness: f64,
    /// Copies have a chamfer distance under this.
    pub distance: f64,
    /// Copies have at least this share of their adjacencies in common.
    pub shared: f64,
    /// Adjacencies are rounded at this probability, and count to candidates with a validness over it.
    pub adjacency: f64,
}

/// The indices of the candidates that go on, in rising order.
#[derive(Debug)]
pub(crate) struct Kept {
    pub corners: Vec<usize>,
    pub curves: Vec<usize>,
    pub patches: Vec<usize>,
}

/// The similarities of one kind's candidates (rows) to another's (columns), with those others.
type Relation<'a> = (ArrayView2<'a, f64>, &'a [Element]);

impl Prediction {
    pub fn suppress(&self, rule: Suppression, context: &Context) -> Result<Kept> {
        let Self {
            corners,
            curves,
            patches,
            curve_corner,
            patch_curve,
            patch_corner,
            ..
        } = self;
        Ok(Kept {
            corners: rule.keep(
                corners,
                [(curve_corner.t(), curves), (patch_corner.t(), patches)],
                context,
            )?,
            curves: rule.keep(
                curves,
                [(curve_corner.view(), corners), (patch_curve.t(), patches)],
                context,
            )?,
            patches: rule.keep(
                patches,
                [(patch_curve.view(), curves), (patch_corner.view(), corners)],
                context,
            )?,
        })
    }
}

impl Suppression {
    fn keep(
        self,
        elements: &[Element],
        relations: [Relation; 2],
        context: &Context,
    ) -> Result<Vec<usize>> {
        let mut order: Vec<usize> = (0..elements.len())
            .filter(|&index| elements[index].validness > self.min_validness)
            .collect();
        order.sort_by(|&a, &b| elements[b].validness.total_cmp(&elements[a].validness));
        let mut kept: Vec<(usize, Vec<usize>)> = Vec::new();
        for index in order {
            context.check()?;
            let own = self.adjacencies(index, &relations);
            let copies = |(other, theirs): &(usize, Vec<usize>)| {
                self.agree(&own, theirs) && self.coincide(&elements[index], &elements[*other])
            };
            if !kept.iter().any(copies) {
                kept.push((index, own));
            }
        }
        let mut indices: Vec<usize> = kept.into_iter().map(|(index, _)| index).collect();
        indices.sort_unstable();
        Ok(indices)
    }

    /// In rising order, counting through both of the other kinds.
    fn adjacencies(self, index: usize, relations: &[Relation; 2]) -> Vec<usize> {
        let others = relations
            .iter()
            .flat_map(|(similarity, others)| similarity.row(index).into_iter().zip(*others));
        let adjacent = |(_, (similarity, other)): &(usize, (&f64, &Element))| {
            **similarity > self.adjacency && other.validness > self.adjacency
        };
        others
            .enumerate()
            .filter(adjacent)
            .map(|(other, _)| other)
            .collect()
    }

    fn agree(self, a: &[usize], b: &[usize]) -> bool {
        let common = a
            .iter()
            .filter(|other| b.binary_search(other).is_ok())
            .count();
        common as f64 >= self.shared * (a.len() + b.len() - common) as f64 - 1e-9
    }

    fn coincide(self, a: &Element, b: &Element) -> bool {
        let (a, b) = (&a.points, &b.points);
        mean_distance_to_box(a, bounds(b.iter().copied())) < 2.0 * self.distance
            && mean_distance(a, b) + mean_distance(b, a) < 2.0 * self.distance
    }
}
