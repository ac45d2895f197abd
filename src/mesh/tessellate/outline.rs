//! A face's boundary as closed polygons in its chart.

use glam::DVec2;
use rustc_hash::FxHashMap;

use super::chart::{Chart, Pole};
use super::surface::parameter_grid;
use super::unmeshable;
use super::wireframe::{Stop, Wireframe};
use crate::error::Result;
use crate::kernel::mesh::Geometry;

/// Two ends that are further apart than this share of the parameter range are not one place.
const GAP: f64 = 0.02;
/// In units of the least detail. A wider gap between two edges is more than a loose tolerance.
const WIDEST_GAP: f64 = 20.0;
/// Loops that come this close at a common vertex touch there.
const TOUCH: f64 = 1e-4;

#[derive(Clone, Copy)]
pub(super) struct Node {
    pub place: DVec2,
    /// In the wireframe. The two sides of a seam have different nodes for one point.
    pub point: u32,
}

#[derive(Clone, Copy)]
pub(super) struct Corner {
    pub node: u32,
    /// What leads to the next corner: a coedge, and the lower stop's index in its edge.
    /// `None` where both are one point in space.
    pub segment: Option<(usize, usize)>,
}

pub(super) struct Outline {
    pub chart: Chart,
    /// The least and greatest parameters.
    pub bounds: [DVec2; 2],
    pub nodes: Vec<Node>,
    /// Each has the face on its left.
    pub loops: Vec<Vec<Corner>>,
}

/// A coedge's stops in its own direction, with their parameters on the face.
struct Run {
    coedge: usize,
    stops: Vec<Stop>,
    uvs: Vec<DVec2>,
}

/// How the end of one run meets the start of the next.
#[derive(Clone, Copy)]
enum Joint {
    Place,
    Pole(Pole),
    /// A line of parameters that is one point in space, but that the chart cannot pinch.
    Collapsed,
}

impl Outline {
    /// `None` if the face has no area.
    pub fn new(
        geometry: &Geometry,
        wireframe: &Wireframe,
        face: usize,
        detail: f64,
    ) -> Result<Option<Self>> {
        if !geometry.faces[face].traced || geometry.coedges_of(face).is_empty() {
            return Err(unmeshable(
                geometry,
                face,
                "its boundary is missing from its surface",
            ));
        }
        let runs = runs(geometry, wireframe, face)?;
        let all = runs.iter().flat_map(|run| &run.uvs);
        let bounds = all.fold([DVec2::MAX, DVec2::MIN], |[low, high], &uv| {
            [low.min(uv), high.max(uv)]
        });
        if runs.is_empty() || (geometry.faces[face].planar && bounds[0] == bounds[1]) {
            return Ok(None);
        }
        // A boundary of few points may span nothing in one direction until it is refined.
        let extent = bounds[1] - bounds[0];
        let bounds = [
            bounds[0],
            bounds[0] + extent.max(DVec2::splat(1e-9 * extent.max_element() + 1e-100)),
        ];
        let speeds = speeds(geometry, face, bounds)?;
        let cycles = chain(&runs, bounds)
            .ok_or_else(|| unmeshable(geometry, face, "its edges do not form closed loops"))?;
        let joints = joints(geometry, face, &runs, &cycles, bounds, speeds, detail)?;
        let poles: Vec<_> = joints
            .iter()
            .filter_map(|joint| {
                if let Joint::Pole(pole) = joint {
                    Some(*pole)
                } else {
                    None
                }
            })
            .collect();

        let mut outline = Self {
            chart: Chart::new(bounds, speeds, &poles),
            bounds,
            nodes: Vec::new(),
            loops: Vec::new(),
        };
        outline.trace(geometry, &runs, &cycles, &joints);
        if outline.area() < 0.0 {
            outline.chart.mirror();
            outline
                .nodes
                .iter_mut()
                .for_each(|node| node.place.x = -node.place.x);
        }
        // Two straight edges between the same vertices enclose nothing; their neighbours meet.
        outline.loops.retain(|corners| corners.len() > 2);
        Ok((!outline.loops.is_empty()).then_some(outline))
    }

    /// Each corner with the node that follows it.
    pub fn segments(&self) -> impl Iterator<Item = (Corner, u32)> {
        self.loops.iter().flat_map(|corners| {
            corners
                .iter()
                .zip(corners.iter().cycle().skip(1))
                .map(|(&corner, next)| (corner, next.node))
        })
    }

    pub fn place(&self, node: u32) -> DVec2 {
        self.nodes[node as usize].place
    }

    /// In the chart.
    pub fn area(&self) -> f64 {
        self.segments()
            .map(|(corner, next)| self.place(corner.node).perp_dot(self.place(next)))
            .sum::<f64>()
            / 2.0
    }

    fn trace(
        &mut self,
        geometry: &Geometry,
        runs: &[Run],
        cycles: &[Vec<usize>],
        joints: &[Joint],
    ) {
        let mut at_vertex: FxHashMap<u32, Vec<u32>> = FxHashMap::default();
        for cycle in cycles {
            let mut corners = Vec::new();
            for (before, index) in with_predecessors(cycle) {
                let run = &runs[index];
                let (arrival, vertex) = (runs[before].end(), run.stops[0].point);
                let mut vertex_node =
                    |place| self.vertex_node(at_vertex.entry(vertex).or_default(), place, vertex);
                let mut node = match joints[index] {
                    Joint::Place => vertex_node(Place::At(arrival.midpoint(run.uvs[0]))),
                    Joint::Pole(pole) => vertex_node(Place::Pole(pole)),
                    Joint::Collapsed => {
                        corners.push(Corner {
                            node: vertex_node(Place::At(arrival)),
                            segment: None,
                        });
                        vertex_node(Place::At(run.uvs[0]))
                    }
                };
                let count = run.stops.len() - 1;
                for step in 0..count {
                    if step > 0 {
                        node =
                            self.add_node(self.chart.place(run.uvs[step]), run.stops[step].point);
                    }
                    let lower = if geometry.coedges[run.coedge].reversed {
                        count - 1 - step
                    } else {
                        step
                    };
                    corners.push(Corner {
                        node,
                        segment: Some((run.coedge, lower)),
                    });
                }
            }
            self.loops.push(corners);
        }
    }

    /// One of the vertex's `known` nodes if it is at that place, or else a new one.
    fn vertex_node(&mut self, known: &mut Vec<u32>, place: Place, point: u32) -> u32 {
        let place = match place {
            Place::At(uv) => self.chart.place(uv),
            Place::Pole(pole) => self.chart.place_of_pole(pole),
        };
        let reach = TOUCH * (self.bounds[1] - self.bounds[0]);
        let uv = self.chart.parameters(place);
        let touches = |&&node: &&u32| {
            (self.chart.parameters(self.place(node)) - uv)
                .abs()
                .cmple(reach)
                .all()
        };
        known.iter().find(touches).copied().unwrap_or_else(|| {
            known.push(self.nodes.len() as u32);
            self.add_node(place, point)
        })
    }

    fn add_node(&mut self, place: DVec2, point: u32) -> u32 {
        self.nodes.push(Node { place, point });
        self.nodes.len() as u32 - 1
    }
}

enum Place {
    At(DVec2),
    Pole(Pole),
}

impl Run {
    fn end(&self) -> DVec2 {
        self.uvs[self.uvs.len() - 1]
    }
}

fn runs(geometry: &Geometry, wireframe: &Wireframe, face: usize) -> Result<Vec<Run>> {
    let mut runs = Vec::new();
    for coedge in geometry.coedges_of(face) {
        let mut stops = wireframe.stops[geometry.coedges[coedge].edge as usize].clone();
        if geometry.coedges[coedge].reversed {
            stops.reverse();
        }
        if !stops.is_empty() {
            let parameters: Vec<f64> = stops.iter().map(|stop| stop.parameter).collect();
            runs.push(Run {
                coedge,
                uvs: geometry.trace_points(coedge, &parameters)?,
                stops,
            });
        }
    }
    Ok(runs)
}

/// The mean lengths of the surface's two derivatives.
fn speeds(geometry: &Geometry, face: usize, bounds: [DVec2; 2]) -> Result<DVec2> {
    if geometry.faces[face].planar {
        return Ok(DVec2::ONE);
    }
    let points = geometry.surface_points(face, &parameter_grid(bounds, 4))?;
    let sum: DVec2 = points
        .iter()
        .map(|point| DVec2::new(point.du.length(), point.dv.length()))
        .sum();
    Ok((sum / points.len() as f64).max(DVec2::splat(1e-30)))
}

/// Orders the runs into cycles. Each goes on to the nearest that starts at the vertex where it
/// ends, so neither the order in the file nor its degenerate edges matter.
fn chain(runs: &[Run], [low, high]: [DVec2; 2]) -> Option<Vec<Vec<usize>>> {
    let mut starting_at: FxHashMap<u32, Vec<usize>> = FxHashMap::default();
    runs.iter().enumerate().for_each(|(index, run)| {
        starting_at
            .entry(run.stops[0].point)
            .or_default()
            .push(index)
    });
    let mut links = Vec::new();
    for (from, run) in runs.iter().enumerate() {
        for &to in starting_at.get(&run.stops[run.stops.len() - 1].point)? {
            links.push((
                ((runs[to].uvs[0] - run.end()) / (high - low)).length(),
                from,
                to,
            ));
        }
    }
    links.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut successors = vec![None; runs.len()];
    let mut is_reached = vec![false; runs.len()];
    for (_, from, to) in links {
        if successors[from].is_none() && !std::mem::replace(&mut is_reached[to], true) {
            successors[from] = Some(to);
        }
    }
    let mut successors: Vec<_> = successors
        .into_iter()
        .map(|next| next.map(Some))
        .collect::<Option<_>>()?;
    let mut cycles = Vec::new();
    for start in 0..runs.len() {
        let (mut run, mut cycle) = (start, Vec::new());
        while let Some(next) = successors[run].take() {
            cycle.push(std::mem::replace(&mut run, next));
        }
        cycles.extend((!cycle.is_empty()).then_some(cycle));
    }
    Some(cycles)
}

fn with_predecessors(cycle: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    cycle
        .iter()
        .cycle()
        .skip(cycle.len() - 1)
        .copied()
        .zip(cycle.iter().copied())
}

/// The joint at the start of each run.
fn joints(
    geometry: &Geometry,
    face: usize,
    runs: &[Run],
    cycles: &[Vec<usize>],
    [low, high]: [DVec2; 2],
    speeds: DVec2,
    detail: f64,
) -> Result<Vec<Joint>> {
    let mut joints = vec![Joint::Place; runs.len()];
    let mut pole_axis = None;
    let size = ((high - low) * speeds).length();
    for (before, index) in cycles.iter().flat_map(|cycle| with_predecessors(cycle)) {
        let (from, to) = (runs[before].end(), runs[index].uvs[0]);
        let gap = ((to - from) / (high - low)).abs();
        if geometry.faces[face].planar || gap.max_element() <= GAP {
            continue;
        }
        let path = geometry.surface_points(face, &[from, from.midpoint(to), to])?;
        let length: f64 = path
            .windows(2)
            .map(|pair| pair[0].position.distance(pair[1].position))
            .sum();
        if length > 0.3 * ((to - from) * speeds).length() {
            // The surface is regular here, so this is only the file's tolerance on a narrow face,
            // unless the boundary has gone right round.
            if path[0].position.distance(path[2].position) < 0.1 * length && length > 1e-3 * size {
                return Err(unmeshable(
                    geometry,
                    face,
                    "it goes round its surface without a seam",
                ));
            }
            // No refinement could follow the surface across such a gap.
            if length > (0.1 * size).max(WIDEST_GAP * detail) {
                let cause = format!("its boundary has a gap of {length:.3} mm");
                return Err(unmeshable(geometry, face, &cause));
            }
            continue;
        }
        let axis = usize::from(gap.y < gap.x);
        let shares = [from, to].map(|uv| ((uv - low) / (high - low))[axis]);
        let at_end = shares[0] > 0.5;
        let is_on_side = shares
            .iter()
            .all(|share| (share - f64::from(at_end)).abs() < 1e-3);
        let can_pinch = is_on_side && *pole_axis.get_or_insert(axis) == axis;
        joints[index] = if can_pinch {
            Joint::Pole(Pole { axis, at_end })
        } else {
            Joint::Collapsed
        };
    }
    Ok(joints)
}
