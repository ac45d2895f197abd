//! Copies a model's topology and analytic geometry into a [`Brep`], in one call.

use glam::DVec3;

use super::Model;
use crate::brep::{Axis, Brep, Curve, Edge, EdgeId, Face, Surface, VertexId};
use crate::error::{Code, Error, Result};

#[cxx::bridge(namespace = "brepd")]
mod ffi {
    struct RawGeometry {
        /// `GeomAbs_SurfaceType` or `GeomAbs_CurveType`.
        kind: i32,
        rational: bool,
        origin: [f64; 3],
        axis: [f64; 3],
        /// The frame is right-handed.
        direct: bool,
        /// Radii, or a cone's radius at the origin and its half-angle.
        sizes: [f64; 2],
    }

    struct RawCoedge {
        edge: u32,
        reversed: bool,
    }

    struct RawLoop {
        /// End to end, for as far as the edges chain.
        chained: Vec<RawCoedge>,
        listed: Vec<RawCoedge>,
    }

    struct RawFace {
        surface: RawGeometry,
        reversed: bool,
        step_id: u32,
        name: String,
        /// One entry for each use in a shell.
        bodies: Vec<u32>,
        loops: Vec<RawLoop>,
    }

    struct RawEdge {
        curve: RawGeometry,
        /// −1 for an end that runs to infinity.
        vertices: [i32; 2],
        degenerate: bool,
        step_id: u32,
    }

    struct Topology {
        faces: Vec<RawFace>,
        edges: Vec<RawEdge>,
        /// x, y, z of each.
        vertices: Vec<f64>,
    }

    unsafe extern "C++" {
        include!("brepd/src/kernel/model/topology.hpp");

        type Model = crate::kernel::model::Model;

        fn read_topology(model: &Model) -> Result<Topology>;
    }
}

impl Model {
    /// The model as plain data, sound or not: [`Brep::check_closed`] tells which.
    pub fn brep(&self) -> Result<Brep> {
        let topology = ffi::read_topology(self)?;
        let vertices = topology
            .vertices
            .chunks_exact(3)
            .map(DVec3::from_slice)
            .collect();
        let edges = topology
            .edges
            .iter()
            .map(ffi::RawEdge::to_edge)
            .collect::<Result<_>>()?;
        let mut brep = Brep {
            vertices,
            edges,
            ..Brep::default()
        };
        for raw in topology.faces {
            let face = brep.add_face(Face {
                surface: raw.surface.to_surface(),
                reversed: raw.reversed == raw.surface.direct_or_free_form(),
                body: raw.bodies.first().copied().unwrap_or(0),
                shared: raw.bodies.len() > 1,
                step_id: (raw.step_id != 0).then_some(raw.step_id),
                name: raw.name,
                coedges: 0..0,
            });
            for wire in &raw.loops {
                let broken = wire.chained.len() < wire.listed.len();
                let coedges = if broken { &wire.listed } else { &wire.chained };
                brep.add_loop(
                    face,
                    coedges
                        .iter()
                        .map(|coedge| (EdgeId(coedge.edge), coedge.reversed)),
                    broken,
                );
            }
        }
        Ok(brep)
    }
}

impl ffi::RawEdge {
    fn to_edge(&self) -> Result<Edge> {
        let [Ok(start), Ok(end)] = self.vertices.map(u32::try_from) else {
            let detail = format!(
                "The edge #{} has no end. Repair the model, and export it again.",
                self.step_id
            );
            return Err(Error::new(Code::KERNEL_FAILURE, detail));
        };
        Ok(Edge {
            curve: self.curve.to_curve(),
            vertices: [VertexId(start), VertexId(end)],
            degenerate: self.degenerate,
            step_id: (self.step_id != 0).then_some(self.step_id),
            coedges: Vec::new(),
        })
    }
}

impl ffi::RawGeometry {
    fn axis(&self) -> Axis {
        Axis {
            origin: self.origin.into(),
            direction: self.axis.into(),
        }
    }

    /// A left-handed frame turns an analytic surface's normal round.
    fn direct_or_free_form(&self) -> bool {
        self.direct || matches!(self.to_surface(), Surface::Spline { .. } | Surface::Other)
    }

    fn to_surface(&self) -> Surface {
        let (axis, [radius, second]) = (self.axis(), self.sizes);
        match self.kind {
            0 => Surface::Plane {
                origin: axis.origin,
                normal: axis.direction,
            },
            1 => Surface::Cylinder { axis, radius },
            2 => {
                let apex = axis.origin - axis.direction * radius / second.tan();
                let axis = Axis {
                    origin: apex,
                    direction: axis.direction * second.signum(),
                };
                Surface::Cone {
                    axis,
                    half_angle: second.abs(),
                }
            }
            3 => Surface::Sphere {
                centre: axis.origin,
                radius,
            },
            4 => Surface::Torus {
                axis,
                major_radius: radius,
                minor_radius: second,
            },
            5 | 6 => Surface::Spline {
                rational: self.rational,
            },
            _ => Surface::Other,
        }
    }

    fn to_curve(&self) -> Curve {
        let (axis, [radius, second]) = (self.axis(), self.sizes);
        match self.kind {
            0 => Curve::Line(axis),
            1 => Curve::Circle { axis, radius },
            2 => Curve::Ellipse {
                axis,
                major_radius: radius,
                minor_radius: second,
            },
            3 => Curve::Hyperbola,
            4 => Curve::Parabola,
            5 => Curve::Bezier,
            6 => Curve::Spline {
                rational: self.rational,
            },
            7 => Curve::Offset,
            _ => Curve::Other,
        }
    }
}
