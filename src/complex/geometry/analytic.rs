//! The five analytic surfaces, each as a profile turned about an axis.

use glam::{DVec2, DVec3};

use super::{Frame, Probe};
use crate::complex::chain::PatchKind;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Profile {
    Plane,
    Cylinder {
        radius: f64,
    },
    /// `radius` is that at the origin, which keeps a slender cone well conditioned.
    /// It grows along the axis: `half_angle` is positive, in radians.
    Cone {
        radius: f64,
        half_angle: f64,
    },
    Sphere {
        radius: f64,
    },
    Torus {
        major: f64,
        minor: f64,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Analytic {
    pub origin: DVec3,
    /// Of unit length; a plane's normal.
    pub axis: DVec3,
    pub profile: Profile,
}

impl Analytic {
    pub fn plane(origin: DVec3, normal: DVec3) -> Self {
        Self {
            origin,
            axis: normal,
            profile: Profile::Plane,
        }
    }

    pub fn kind(&self) -> PatchKind {
        match self.profile {
            Profile::Plane => PatchKind::Plane,
            Profile::Cylinder { .. } => PatchKind::Cylinder,
            Profile::Cone { .. } => PatchKind::Cone,
            Profile::Sphere { .. } => PatchKind::Sphere,
            Profile::Torus { .. } => PatchKind::Torus,
        }
    }

    /// The point's distance from the axis and height along it, and the unit vector from the axis to it.
    pub fn meridian(&self, point: DVec3) -> (DVec2, DVec3) {
        let offset = point - self.origin;
        let height = offset.dot(self.axis);
        let radial = offset - height * self.axis;
        let reach = radial.length();
        let outward = if reach > 1e-14 {
            radial / reach
        } else {
            self.axis.any_orthonormal_vector()
        };
        (DVec2::new(reach, height), outward)
    }

    pub fn probe(&self, point: DVec3) -> Probe {
        if self.profile == Profile::Plane {
            return Probe {
                distance: (point - self.origin).dot(self.axis),
                normal: self.axis,
            };
        }
        let (place, outward) = self.meridian(point);
        let from_circle =
            |offset: DVec2, radius: f64| (offset.length() - radius, offset.normalize_or(DVec2::X));
        let (distance, normal) = match self.profile {
            Profile::Plane => (place.y, DVec2::Y),
            Profile::Cylinder { radius } => (place.x - radius, DVec2::X),
            Profile::Cone { radius, half_angle } => {
                let normal = DVec2::from_angle(-half_angle);
                ((place - DVec2::X * radius).dot(normal), normal)
            }
            Profile::Sphere { radius } => from_circle(place, radius),
            Profile::Torus { major, minor } => from_circle(place - DVec2::X * major, minor),
        };
        Probe {
            distance,
            normal: normal.x * outward + normal.y * self.axis,
        }
    }

    /// A cone's tip; the origin of any other surface.
    pub fn apex(&self) -> DVec3 {
        match self.profile {
            Profile::Cone { radius, half_angle } => {
                self.origin - self.axis * radius / half_angle.tan()
            }
            _ => self.origin,
        }
    }

    /// The same surface, with a cone's axis turned the way that it widens.
    pub fn widening(self) -> Self {
        match self.profile {
            Profile::Cone { radius, half_angle } if half_angle < 0.0 => Self {
                axis: -self.axis,
                profile: Profile::Cone {
                    radius,
                    half_angle: -half_angle,
                },
                ..self
            },
            _ => self,
        }
    }

    /// Whether this is a proper surface of its kind, and no simpler one in disguise.
    pub fn is_sound(&self) -> bool {
        let fair = |radius: f64| (1e-6..50.0).contains(&radius);
        let shape = match self.profile {
            Profile::Plane => true,
            Profile::Cylinder { radius } | Profile::Sphere { radius } => fair(radius),
            Profile::Cone { radius, half_angle } => {
                fair(radius) && (0.002..1.56).contains(&half_angle)
            }
            Profile::Torus { major, minor } => fair(major) && fair(minor) && major > 0.1 * minor,
        };
        shape && self.origin.is_finite() && self.axis.is_finite()
    }

    pub fn to_unit(self, frame: Frame) -> Self {
        self.scaled(frame.to_unit(self.origin), 1.0 / frame.size)
    }

    pub fn to_input(self, frame: Frame) -> Self {
        self.scaled(frame.to_input(self.origin), frame.size)
    }

    fn scaled(self, origin: DVec3, factor: f64) -> Self {
        let profile = match self.profile {
            Profile::Plane => Profile::Plane,
            Profile::Cylinder { radius } => Profile::Cylinder {
                radius: radius * factor,
            },
            Profile::Cone { radius, half_angle } => Profile::Cone {
                radius: radius * factor,
                half_angle,
            },
            Profile::Sphere { radius } => Profile::Sphere {
                radius: radius * factor,
            },
            Profile::Torus { major, minor } => Profile::Torus {
                major: major * factor,
                minor: minor * factor,
            },
        };
        Self {
            origin,
            axis: self.axis,
            profile,
        }
    }
}
