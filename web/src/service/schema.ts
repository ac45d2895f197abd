// The parts of the service's JSON that the page reads. /openapi.json has the whole.

export interface Model {
  name: string;
  classes: string[];
  /** sRGB and opacity, from 0 to 1. */
  colors: [number, number, number, number][];
  description: string;
}

/** Sizes are in millimetres and degrees. */
export interface Feature {
  class: string;
  faces: number[];
  diameter?: number;
  depth?: number;
  counterbore_diameter?: number;
  counterbore_depth?: number;
  point_angle?: number;
  radius?: number;
}

export interface Segmentation {
  model: string;
  classes: string[];
  labels: number[];
  confidence: number[];
  features: Feature[];
  faces: { step_id: number | null; name: string; body: number }[];
  warnings: string[];
}

export type SurfaceType = "Plane" | "Cylinder" | "Cone" | "Sphere" | "Torus" | "BSpline";

export interface Patch {
  type: SurfaceType;
  with_param: boolean;
  param: number[];
  torus?: number[];
}

export interface Complex {
  corners: unknown[];
  curves: unknown[];
  patches: Patch[];
  patch2curve: number[][];
  point_patch: number[];
  report: {
    status: "optimal" | "time_limit";
    solid: boolean;
    reason?: string;
    volume?: number;
    residuals: { after?: { points: number } };
  };
  warnings: string[];
}
