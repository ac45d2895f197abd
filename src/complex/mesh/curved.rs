//! Finds the runs of facets whose vertices lie on a cylinder, a cone, a sphere or a torus.

use rustc_hash::FxHashSet;

use super::Piece;
use super::facets::{Facet, points_of};
use crate::complex::chain::PatchKind;
use crate::complex::geometry::fit::{self, Held, Oriented};
use crate::complex::geometry::{Analytic, least, thinned};
use crate::error::Result;
use crate::job::Context;

/// The cosine of the sharpest fold within a curved face: 40°, so that an octagon keeps its sides.
const SMOOTH: f64 = 0.766;
/// The angle, in radians, by which a surface may always turn across one facet.
const USUAL_SPAN: f64 = 0.55;
/// The numbers of facets that first fits are tried on.
const SEED_SIZES: [usize; 4] = [3, 6, 12, 30];
/// After this many seeds have failed the mesh is largely free-form, and seeds are spread more thinly.
const PATIENCE: usize = 400;

struct Finder<'a> {
    facets: &'a [Facet],
    tolerance: f64,
    /// For each facet, the index of its run.
    owners: Vec<Option<usize>>,
    /// Those that dwarf every facet that they run into. Such a flat face lies on some curved surface
    /// together with the first strips of its fillets.
    flats: Vec<bool>,
}

struct Run {
    surface: Analytic,
    facets: Vec<usize>,
}

/// A piece for each curved run, and a plane for each facet that is left.
pub(super) fn find(facets: &[Facet], tolerance: f64, context: &Context) -> Result<Vec<Piece>> {
    let mut finder = Finder {
        facets,
        tolerance,
        owners: vec![None; facets.len()],
        flats: facets
            .iter()
            .map(|facet| dwarfs_its_neighbours(facet, facets))
            .collect(),
    };
    let mut runs: Vec<Run> = Vec::new();
    let (mut passed_over, mut failures) = (vec![false; facets.len()], 0);
    for seed in 0..facets.len() {
        if !finder.is_free(seed) || passed_over[seed] {
            continue;
        }
        context.check()?;
        let surroundings = finder.surroundings(seed);
        if let Some(run) = finder.best_run(&surroundings) {
            run.facets
                .iter()
                .for_each(|&facet| finder.owners[facet] = Some(runs.len()));
            runs.push(run);
        } else if surroundings.len() > 2 {
            failures += 1;
            surroundings
                .iter()
                .take(failures / PATIENCE * 6)
                .for_each(|&facet| passed_over[facet] = true);
        }
    }
    finder.absorb(&mut runs);
    finder.fill_pinholes(&mut runs);
    finder.adopt_strays(&mut runs);
    let planes = (0..facets.len())
        .filter(|&facet| finder.owners[facet].is_none())
        .map(|facet| {
            let plane = fit::polish(
                Analytic::plane(facets[facet].centre, facets[facet].normal),
                &points_of(facets, &[facet]),
                Held::default(),
            );
            Piece {
                surface: plane.into(),
                facets: vec![facet],
            }
        });
    let curved = runs
        .into_iter()
        .filter(|run| !run.facets.is_empty())
        .map(|run| Piece {
            surface: run.surface.into(),
            facets: run.facets,
        });
    Ok(planes.chain(curved).collect())
}

fn dwarfs_its_neighbours(facet: &Facet, facets: &[Facet]) -> bool {
    let neighbours = facet.neighbours.iter().map(|&other| &facets[other]);
    let mut gentle = neighbours.filter(|other| other.normal.dot(facet.normal) > SMOOTH);
    facet.triangles.len() > 1 && gentle.all(|other| 4.0 * other.area < facet.area)
}

impl Finder<'_> {
    fn is_free(&self, facet: usize) -> bool {
        self.owners[facet].is_none() && !self.flats[facet]
    }

    /// Free facets round the seed, across gentle folds. Near ones come first, and those of the seed's own size,
    /// since a much larger one is a flat face that the curved one runs into.
    fn surroundings(&self, seed: usize) -> Vec<usize> {
        let mut members = Vec::new();
        let mut frontier = vec![(seed, 0.0)];
        while let Some(slot) = least(0..frontier.len(), |&slot| frontier[slot].1)
            .filter(|_| members.len() < SEED_SIZES[3])
        {
            let (facet, cost) = frontier.swap_remove(slot);
            members.push(facet);
            for &other in self.facets[facet].neighbours.iter().take(64) {
                let is_new =
                    !members.contains(&other) && frontier.iter().all(|&(known, _)| known != other);
                if is_new
                    && self.is_free(other)
                    && self.facets[facet].normal.dot(self.facets[other].normal) > SMOOTH
                {
                    frontier.push((
                        other,
                        cost + 1.0
                            + 2.0
                                * (self.facets[other].area / self.facets[facet].area)
                                    .ln()
                                    .abs(),
                    ));
                }
            }
        }
        members
    }

    /// The longest run from any first fit. Of equals the simplest wins: two rings of a cylinder also lie on a sphere.
    fn best_run(&self, surroundings: &[usize]) -> Option<Run> {
        let mut best: Option<Run> = None;
        let mut sizes = SEED_SIZES.map(|size| size.min(surroundings.len())).to_vec();
        sizes.dedup();
        for kind in fit::CURVED {
            for &size in sizes.iter().filter(|&&size| size >= 3) {
                let start = &surroundings[..size];
                if best
                    .as_ref()
                    .is_some_and(|best| start.iter().all(|facet| best.facets.contains(facet)))
                {
                    continue;
                }
                let run = self
                    .first_fit(kind, start)
                    .and_then(|surface| self.grow(surface, start));
                if run.as_ref().map(|run| run.facets.len())
                    > best.as_ref().map(|best| best.facets.len())
                {
                    best = run;
                }
            }
        }
        best
    }

    fn first_fit(&self, kind: PatchKind, start: &[usize]) -> Option<Analytic> {
        let points = thinned(&points_of(self.facets, start), 120);
        if points.len() < fit::freedoms(kind) + 3 {
            return None;
        }
        let normals: Vec<Oriented> = start
            .iter()
            .map(|&facet| (self.facets[facet].centre, self.facets[facet].normal))
            .collect();
        fit::analytic(kind, &points, &normals)
            .filter(|surface| fit::rms(surface, &points) < self.tolerance / 2.0)
    }

    fn grow(&self, mut surface: Analytic, start: &[usize]) -> Option<Run> {
        let spans: Vec<f64> = start
            .iter()
            .map(|&facet| self.span(&surface, facet))
            .collect::<Option<_>>()?;
        let widest = spans.iter().copied().fold(0.0, f64::max);
        if widest > 1.35 * USUAL_SPAN {
            return None;
        }
        let limit = USUAL_SPAN.max(1.2 * widest);
        let mut members = start.to_vec();
        for _ in 0..20 {
            let before = members.len();
            self.flood(&surface, &mut members, limit);
            surface = fit::polish(
                surface,
                &thinned(&points_of(self.facets, &members), 400),
                Held::default(),
            );
            if members.len() == before {
                break;
            }
        }
        // Any three faces in mirror symmetry lie on a cylinder. A tessellator also makes them equally wide.
        let is_even = spans.iter().all(|&span| span > 0.9 * widest) && widest < USUAL_SPAN;
        let is_proven = members.len() > 3 || (is_even && surface.kind() == PatchKind::Cylinder);
        (is_proven && surface.is_sound()).then_some(Run {
            surface,
            facets: members,
        })
    }

    fn flood(&self, surface: &Analytic, members: &mut Vec<usize>, limit: f64) {
        let mut seen: FxHashSet<usize> = members.iter().copied().collect();
        let mut next = 0;
        while let Some(&facet) = members.get(next) {
            next += 1;
            let joins = |other: &usize| {
                self.is_free(*other)
                    && seen.insert(*other)
                    && self.span(surface, *other).is_some_and(|span| span <= limit)
            };
            members.extend(self.facets[facet].neighbours.iter().copied().filter(joins));
        }
    }

    /// The angle by which the surface turns across the facet; None if the facet is no piece of its tessellation.
    fn span(&self, surface: &Analytic, facet: usize) -> Option<f64> {
        let facet = &self.facets[facet];
        if facet
            .points()
            .any(|point| surface.probe(point).distance.abs() > self.tolerance)
        {
            return None;
        }
        let middle = surface.probe(facet.centre);
        let radius = facet.radius();
        // A flat cap has all its vertices on the surface too. A thin triangle along an edge may lean any way.
        let is_thin = facet.triangles.len() == 1 && facet.area < 0.1 * radius * radius;
        if middle.distance.abs() > 0.17 * radius
            || !(is_thin || middle.normal.dot(facet.normal).abs() > SMOOTH)
        {
            return None;
        }
        // Just inside the corners, since a cone has no normal at its tip.
        let normals: Vec<_> = thinned(&facet.vertices, 8)
            .iter()
            .map(|&(_, point)| surface.probe(point.lerp(facet.centre, 0.01)).normal)
            .collect();
        let (a, b) = least(
            normals
                .iter()
                .flat_map(|&a| normals.iter().map(move |&b| (a, b))),
            |(a, b)| a.dot(*b),
        )?;
        // Many vertices make a strip between two rulings. Else it is the cap of a shallow cone or dome.
        let is_ruled = || {
            normals
                .iter()
                .all(|normal| normal.distance(a).min(normal.distance(b)) < 0.1 * a.distance(b))
        };
        (normals.len() <= 4 || middle.distance.abs() <= 2.0 * self.tolerance || is_ruled())
            .then(|| a.dot(b).clamp(-1.0, 1.0).acos())
    }

    /// Hands each run to a longer one beside it whose surface suits it too.
    fn absorb(&mut self, runs: &mut [Run]) {
        let mut order: Vec<usize> = (0..runs.len()).collect();
        order.sort_by_key(|&run| runs[run].facets.len());
        for run in order {
            let mut others: Vec<usize> = runs[run]
                .facets
                .iter()
                .flat_map(|&facet| &self.facets[facet].neighbours)
                .filter_map(|&other| self.owners[other])
                .collect();
            others.sort_unstable();
            others.dedup();
            let suits = |&other: &usize| {
                other != run
                    && runs[run]
                        .facets
                        .iter()
                        .all(|&facet| self.span(&runs[other].surface, facet).is_some())
            };
            if let Some(heir) = others.into_iter().find(suits) {
                let moved = std::mem::take(&mut runs[run].facets);
                moved
                    .iter()
                    .for_each(|&facet| self.owners[facet] = Some(heir));
                runs[heir].facets.extend(moved);
            }
        }
    }

    /// A few triangles in the midst of a run, with their vertices on its surface, are a part of it however they lie.
    fn fill_pinholes(&mut self, runs: &mut [Run]) {
        for (index, facet) in self.facets.iter().enumerate() {
            if self.owners[index].is_some() {
                continue;
            }
            let around: Vec<usize> = facet
                .neighbours
                .iter()
                .filter_map(|&other| self.owners[other])
                .collect();
            let [run, _, ..] = around[..] else { continue };
            let is_gentle = |&other: &usize| self.facets[other].normal.dot(facet.normal) > SMOOTH;
            let lies_on = |point| runs[run].surface.probe(point).distance.abs() <= self.tolerance;
            // A long facet is a flat face, unless it is a thin band within 2° of the crest of a torus.
            let is_thin = facet.area < 0.2 * facet.radius().powi(2);
            let is_tangent = |point| {
                runs[run]
                    .surface
                    .probe(point)
                    .normal
                    .dot(facet.normal)
                    .abs()
                    > 0.9994
            };
            if (facet.triangles.len() <= 6 || (is_thin && facet.points().all(is_tangent)))
                && around.iter().all(|&other| other == run)
                && facet.neighbours.iter().all(is_gentle)
                && facet.points().all(lies_on)
            {
                self.owners[index] = Some(run);
                runs[run].facets.push(index);
            }
        }
    }

    /// A narrow curved face may have too few facets to prove itself, yet lie on a surface that is known from elsewhere.
    fn adopt_strays(&mut self, runs: &mut Vec<Run>) {
        let known: Vec<Analytic> = runs.iter().take(200).map(|run| run.surface).collect();
        for facet in 0..self.facets.len() {
            let suits = |surface: &&Analytic| {
                self.span(surface, facet)
                    .is_some_and(|span| (0.02..USUAL_SPAN).contains(&span))
            };
            let Some(&surface) = self.owners[facet]
                .is_none()
                .then(|| known.iter().find(suits))
                .flatten()
            else {
                continue;
            };
            let mut members = vec![facet];
            self.flood(&surface, &mut members, USUAL_SPAN);
            members
                .iter()
                .for_each(|&member| self.owners[member] = Some(runs.len()));
            runs.push(Run {
                surface,
                facets: members,
            });
        }
        self.absorb(runs);
    }
}
