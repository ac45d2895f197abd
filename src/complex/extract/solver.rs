//! HiGHS. It runs in a worker process, so that it stops with its request and has a memory cap.

use std::time::Duration;

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense, SolvedModel};
use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::kernel::Task;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub(super) struct Variable(pub usize);

/// `low ≤ Σ factor × variable ≤ 0`.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Row {
    pub low: f64,
    pub terms: Vec<(Variable, f64)>,
}

impl Row {
    /// Σ parts = 2 whole
    pub fn sum_is_twice(parts: impl IntoIterator<Item = Variable>, whole: Variable) -> Self {
        Self {
            low: 0.0,
            terms: parts
                .into_iter()
                .map(|part| (part, 1.0))
                .chain([(whole, -2.0)])
                .collect(),
        }
    }

    /// small ≤ Σ large
    pub fn at_most(small: Variable, large: impl IntoIterator<Item = Variable>) -> Self {
        Self {
            low: f64::NEG_INFINITY,
            terms: large
                .into_iter()
                .map(|part| (part, -1.0))
                .chain([(small, 1.0)])
                .collect(),
        }
    }
}

/// Minimises the cost over variables from 0 to 1.
#[derive(Serialize, Deserialize)]
pub(crate) struct Solve {
    pub(super) costs: Vec<f64>,
    pub(super) rows: Vec<Row>,
    /// How many of the first variables are whole numbers.
    pub(super) whole: usize,
    pub(super) start: Option<Vec<f64>>,
    pub(super) limit: Duration,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Solution {
    /// The best feasible values that were found.
    pub(super) values: Option<Vec<f64>>,
    /// No values cost less than this.
    pub(super) bound: f64,
    pub(super) optimal: bool,
}

impl Task for Solve {
    /// `None` if the solver gave up, which leaves the greedy complex.
    type Output = Option<Solution>;

    fn run(self) -> Result<Option<Solution>> {
        Ok(self.solved().map(|solved| {
            let optimal = solved.status() == HighsModelStatus::Optimal;
            let feasible = solved.primal_solution_status() == HighsSolutionStatus::Feasible;
            let bound = match self.whole {
                0 => optimal.then(|| solved.objective_value()),
                _ => solved.double_info_value(c"mip_dual_bound").ok(),
            };
            Solution {
                values: feasible.then(|| solved.get_solution().columns().to_vec()),
                bound: bound.unwrap_or(f64::NEG_INFINITY),
                optimal,
            }
        }))
    }
}

impl Solve {
    fn solved(&self) -> Option<SolvedModel> {
        let mut problem = RowProblem::default();
        let columns: Vec<highs::Col> = (self.costs.iter().enumerate())
            .map(|(index, &cost)| {
                problem.add_column_with_integrality(cost, 0.0..=1.0, index < self.whole)
            })
            .collect();
        for row in &self.rows {
            let terms = row.terms.iter();
            problem.add_row(
                row.low..=0.0,
                terms.map(|&(variable, factor)| (columns[variable.0], factor)),
            );
        }
        let mut model = problem.try_optimise(Sense::Minimise).ok()?;
        model.set_option("threads", 1);
        model.set_option("time_limit", self.limit.as_secs_f64());
        model.set_option("mip_rel_gap", 0.0);
        if let Some(start) = &self.start {
            model.try_set_solution(Some(start), None, None, None).ok()?;
        }
        model.try_solve().ok()
    }
}
