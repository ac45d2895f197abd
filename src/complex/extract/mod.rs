//! Extraction: the valid complex that agrees best with the candidates' probabilities.

mod greedy;
mod program;
mod selection;
mod solver;
#[cfg(test)]
mod tests;

use std::time::{Duration, Instant};

use serde::Serialize;
use utoipa::ToSchema;

use self::program::Program;
use self::selection::Selection;
use self::solver::Solution;
pub(super) use self::solver::Solve;
use super::candidates::Candidates;
use super::chain::Complex;
use crate::error::{Code, Error, Result};
use crate::job::Context;

/// The most product variables in a program. The solver needs about 4 kB for each.
const MOST_PRODUCTS: usize = 150_000;
/// Objectives closer than this are equal.
const PRECISION: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, ToSchema)]
#[serde(rename_all = "snake_case")]
#[schema(as = ExtractionStatus)]
pub(crate) enum Status {
    Optimal,
    TimeLimit,
}

/// How the search ended.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Search {
    pub status: Status,
    pub objective: f64,
    /// How far the objective may be above the optimum, as a share of its size.
    pub gap: f64,
}

/// The best complex found within `limit`. It is valid, and may be empty.
pub(crate) fn extract(
    candidates: &Candidates,
    limit: Duration,
    context: &Context,
) -> Result<(Complex, Search)> {
    extract_with(candidates, limit, context, |task| context.kernel(&task))
}

fn extract_with(
    candidates: &Candidates,
    limit: Duration,
    context: &Context,
    solve: impl Fn(Solve) -> Result<Option<Solution>>,
) -> Result<(Complex, Search)> {
    check_size(candidates)?;
    // What follows the solver needs some of the request's time too.
    let (started, limit) = (Instant::now(), limit.min(context.remaining().mul_f64(0.8)));
    let program = Program::new(candidates);
    let mut best = greedy::select(candidates);
    let (mut objective, mut bound) = (best.objective(candidates), program.plain_bound());
    for branch in [false, true] {
        context.check()?;
        let left = limit.saturating_sub(started.elapsed());
        if objective <= bound + PRECISION || left.is_zero() {
            break;
        }
        let task = if branch {
            program.search(candidates, &best, left)
        } else {
            program.relaxation(left)
        };
        let Some(solution) = solve(task)? else {
            continue;
        };
        let outcome = program.outcome(solution);
        let costed = |selection: Selection| (selection.objective(candidates), selection);
        if let Some(better) = outcome
            .selection
            .map(costed)
            .filter(|(cost, _)| *cost < objective)
        {
            (objective, best) = better;
        }
        bound = if outcome.finished {
            objective
        } else {
            bound.max(outcome.bound)
        };
    }
    context.check()?;
    let search = if objective <= bound + PRECISION {
        Search {
            status: Status::Optimal,
            objective,
            gap: 0.0,
        }
    } else {
        Search {
            status: Status::TimeLimit,
            objective,
            gap: (objective - bound) / objective.abs().max(1.0),
        }
    };
    Ok((best.complex(candidates), search))
}

fn check_size(candidates: &Candidates) -> Result<()> {
    let products: usize = candidates
        .curves
        .iter()
        .map(|curve| curve.patches.len() * curve.corners.len())
        .sum();
    if products <= MOST_PRODUCTS {
        return Ok(());
    }
    let detail = format!(
        "The candidates need {products} product variables, and the limit is {MOST_PRODUCTS}. \
         Raise `min_validness`, or lower `cutoff` or `neighbours`."
    );
    Err(Error::new(Code::LIMIT_EXCEEDED, detail))
}
