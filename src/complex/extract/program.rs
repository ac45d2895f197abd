//! The binary program over the candidates.

use std::collections::BTreeMap;
use std::time::Duration;

use super::selection::{Placement, Selection, adjacency_cost, element_cost, stands_alone};
use super::solver::{Row, Solution, Solve, Variable};
use crate::complex::candidates::{Candidates, Link};

/// An adjacency's variable, with the candidate at its far end.
type Adjacency = (usize, Variable);

struct CurveVariables {
    /// E[j]
    exists: Variable,
    /// E[j] O[j]
    open: Variable,
    /// FE[·, j]
    patches: Vec<Adjacency>,
    /// EV[j, ·]
    corners: Vec<Adjacency>,
}

#[derive(Default)]
pub(super) struct Program {
    costs: Vec<f64>,
    rows: Vec<Row>,
    /// V[k]
    corners: Vec<Variable>,
    curves: Vec<CurveVariables>,
    /// F[i]
    patches: Vec<Variable>,
    /// FV[i, k]
    patch_corners: BTreeMap<(usize, usize), Variable>,
    /// Each product FE[i, j] EV[j, k] with its factors. They come after all other variables.
    products: Vec<(Variable, [Variable; 2])>,
}

/// What a run of the solver found.
pub(super) struct Outcome {
    pub selection: Option<Selection>,
    /// No selection costs less than this.
    pub bound: f64,
    pub finished: bool,
}

impl Program {
    pub fn new(candidates: &Candidates) -> Self {
        let mut program = Self::default();
        program.add_variables(candidates);
        program.curves_lie_between_two_patches();
        program.open_curves_have_two_corners(candidates);
        program.boundaries_are_closed_loops();
        program.elements_exist_with_their_adjacencies(candidates);
        program
    }

    fn variable(&mut self, cost: f64) -> Variable {
        self.costs.push(cost);
        Variable(self.costs.len() - 1)
    }

    fn adjacencies(&mut self, links: &[Link]) -> Vec<Adjacency> {
        links
            .iter()
            .map(|link| (link.to, self.variable(adjacency_cost(link.probability))))
            .collect()
    }

    fn add_variables(&mut self, candidates: &Candidates) {
        self.corners = candidates
            .corners
            .iter()
            .map(|corner| self.variable(element_cost(corner.probability)))
            .collect();
        self.patches = candidates
            .patches
            .iter()
            .map(|patch| self.variable(element_cost(patch.probability)))
            .collect();
        for curve in &candidates.curves {
            let variables = CurveVariables {
                exists: self.variable(element_cost(curve.probability)),
                open: self.variable(if curve.corners.len() < 2 {
                    0.0
                } else {
                    element_cost(curve.open_probability)
                }),
                patches: self.adjacencies(&curve.patches),
                corners: self.adjacencies(&curve.corners),
            };
            self.curves.push(variables);
        }
        self.patch_corners = candidates
            .patch_corners
            .iter()
            .map(|(&pair, &probability)| (pair, self.variable(adjacency_cost(probability))))
            .collect();
    }

    /// Σ_i FE[i,j] = 2 E[j]
    fn curves_lie_between_two_patches(&mut self) {
        for curve in &self.curves {
            self.rows
                .push(Row::sum_is_twice(variables(&curve.patches), curve.exists));
            self.rows.extend(
                variables(&curve.patches).map(|adjacent| Row::at_most(adjacent, [curve.exists])),
            );
        }
    }

    /// Σ_k EV[j,k] = 2 E[j] O[j]
    fn open_curves_have_two_corners(&mut self, candidates: &Candidates) {
        for (curve, candidate) in self.curves.iter().zip(&candidates.curves) {
            self.rows
                .push(Row::sum_is_twice(variables(&curve.corners), curve.open));
            self.rows.extend(
                variables(&curve.corners).map(|adjacent| Row::at_most(adjacent, [curve.open])),
            );
            let open_if_exists = Row::at_most(curve.open, [curve.exists]);
            self.rows.push(if candidate.may_close {
                open_if_exists
            } else {
                Row {
                    low: 0.0,
                    ..open_if_exists
                }
            });
        }
    }

    /// FE × EV = 2 FV
    ///
    /// A product z[i,j,k] is held by z ≤ FE, z ≤ EV and Σ_i z = 2 EV. On whole numbers that says the
    /// same as the usual z ≥ FE + EV − 1, and its relaxation is so much tighter that it seldom needs branching.
    fn boundaries_are_closed_loops(&mut self) {
        let mut at_corner: BTreeMap<(usize, usize), Vec<Variable>> = BTreeMap::new();
        for index in 0..self.curves.len() {
            let (patches, corners) = (
                self.curves[index].patches.clone(),
                self.curves[index].corners.clone(),
            );
            let mut of_patch = vec![Vec::new(); patches.len()];
            for (corner, ends_here) in corners {
                let mut of_corner = Vec::new();
                for (slot, &(patch, bounds)) in patches.iter().enumerate() {
                    let Some(&touches) = self.patch_corners.get(&(patch, corner)) else {
                        continue;
                    };
                    let product = self.variable(0.0);
                    self.products.push((product, [bounds, ends_here]));
                    self.rows.extend(
                        [bounds, ends_here, touches].map(|factor| Row::at_most(product, [factor])),
                    );
                    of_corner.push(product);
                    of_patch[slot].push(product);
                    at_corner.entry((patch, corner)).or_default().push(product);
                }
                self.rows.push(Row::sum_is_twice(of_corner, ends_here));
            }
            for (products, (_, bounds)) in of_patch.into_iter().zip(patches) {
                self.rows.push(Row {
                    low: f64::NEG_INFINITY,
                    ..Row::sum_is_twice(products, bounds)
                });
            }
        }
        for (pair, &touches) in &self.patch_corners {
            self.rows.push(Row::sum_is_twice(
                at_corner.remove(pair).unwrap_or_default(),
                touches,
            ));
        }
    }

    /// FE[i,j] ≤ F[i] ≤ Σ_j FE[i,j] and EV[j,k] ≤ V[k] ≤ Σ_j EV[j,k]
    fn elements_exist_with_their_adjacencies(&mut self, candidates: &Candidates) {
        let mut of_patch = vec![Vec::new(); self.patches.len()];
        let mut of_corner = vec![Vec::new(); self.corners.len()];
        for curve in &self.curves {
            curve
                .patches
                .iter()
                .for_each(|&(patch, adjacent)| of_patch[patch].push(adjacent));
            curve
                .corners
                .iter()
                .for_each(|&(corner, adjacent)| of_corner[corner].push(adjacent));
        }
        for (index, (&patch, adjacent)) in self.patches.iter().zip(of_patch).enumerate() {
            self.rows.extend(
                adjacent
                    .iter()
                    .map(|&adjacent| Row::at_most(adjacent, [patch])),
            );
            if !stands_alone(candidates, index) {
                self.rows.push(Row::at_most(patch, adjacent));
            }
        }
        for (&corner, adjacent) in self.corners.iter().zip(of_corner) {
            self.rows.extend(
                adjacent
                    .iter()
                    .map(|&adjacent| Row::at_most(adjacent, [corner])),
            );
            // Closed loops bring at least two curves to a corner. Saying so keeps the relaxation from earning a corner with half of them.
            self.rows.push(Row {
                low: f64::NEG_INFINITY,
                terms: adjacent
                    .into_iter()
                    .map(|adjacent| (adjacent, -1.0))
                    .chain([(corner, 2.0)])
                    .collect(),
            });
        }
    }

    /// The objective if everything likely could be chosen at once.
    pub fn plain_bound(&self) -> f64 {
        self.costs.iter().map(|cost| cost.min(0.0)).sum()
    }

    /// The linear relaxation. It gives a bound, and the optimum if it comes out whole.
    pub fn relaxation(&self, limit: Duration) -> Solve {
        Solve {
            costs: self.costs.clone(),
            rows: self.rows.clone(),
            whole: 0,
            start: None,
            limit,
        }
    }

    /// Branch and bound from a valid selection.
    pub fn search(&self, candidates: &Candidates, start: &Selection, limit: Duration) -> Solve {
        Solve {
            whole: self.costs.len() - self.products.len(),
            start: Some(self.values(candidates, start)),
            ..self.relaxation(limit)
        }
    }

    pub fn outcome(&self, solution: Solution) -> Outcome {
        let selection = solution.values.and_then(|values| self.selection(&values));
        Outcome {
            finished: solution.optimal && selection.is_some(),
            selection,
            bound: solution.bound,
        }
    }

    fn values(&self, candidates: &Candidates, selection: &Selection) -> Vec<f64> {
        let mut values = vec![0.0; self.costs.len()];
        let mut set = |variable: Variable| values[variable.0] = 1.0;
        (0..self.patches.len())
            .filter(|&patch| stands_alone(candidates, patch))
            .for_each(|patch| set(self.patches[patch]));
        for (curve, placement) in self.curves.iter().zip(&selection.0) {
            let Some(placement) = placement else { continue };
            set(curve.exists);
            for &(patch, adjacent) in curve
                .patches
                .iter()
                .filter(|(patch, _)| placement.patches.contains(patch))
            {
                [adjacent, self.patches[patch]]
                    .into_iter()
                    .for_each(&mut set);
            }
            let Some(corners) = placement.corners else {
                continue;
            };
            for &(corner, adjacent) in curve
                .corners
                .iter()
                .filter(|(corner, _)| corners.contains(corner))
            {
                [adjacent, self.corners[corner], curve.open]
                    .into_iter()
                    .for_each(&mut set);
            }
            placement
                .patch_corners()
                .for_each(|pair| set(self.patch_corners[&pair]));
        }
        for &(product, [a, b]) in &self.products {
            values[product.0] = values[a.0] * values[b.0];
        }
        values
    }

    /// None unless the values are whole.
    fn selection(&self, values: &[f64]) -> Option<Selection> {
        if values
            .iter()
            .any(|value| (value - value.round()).abs() > 1e-4)
        {
            return None;
        }
        let pair = |adjacencies: &[Adjacency]| {
            let mut chosen = adjacencies
                .iter()
                .filter(|(_, variable)| values[variable.0] > 0.5)
                .map(|&(to, _)| to);
            Some([chosen.next()?, chosen.next()?])
        };
        let placement = |curve: &CurveVariables| {
            pair(&curve.patches).map(|patches| Placement {
                patches,
                corners: pair(&curve.corners),
            })
        };
        Some(Selection(self.curves.iter().map(placement).collect()))
    }
}

fn variables(adjacencies: &[Adjacency]) -> impl Iterator<Item = Variable> {
    adjacencies.iter().map(|&(_, variable)| variable)
}
