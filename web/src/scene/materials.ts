// The shaders work in sRGB throughout, so that a face seen head-on has its legend's colour.

import { Color, DataTexture, DoubleSide, ShaderMaterial, SRGBColorSpace, Vector4 } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { GREY, PATTERNS, type Marks, type Paint } from "./picture";

const TABLE_WIDTH = 1024;
const FADED = 128;

/** Uniforms that the viewer sets for all materials. */
export const display = { pixelRatio: { value: 1 }, showPatterns: { value: true } };

/** Paints all faces in one draw call, from a texel for each: its colour, then its pattern and `FADED`. */
export class FaceMaterial extends ShaderMaterial {
  private readonly texels: Uint8Array;
  private readonly table: DataTexture;

  constructor(
    private readonly paints: Paint[],
    private readonly faceCount: number,
  ) {
    super({
      side: DoubleSide,
      // Lines that lie on the surface must win the depth test.
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 1,
      vertexShader: `
        uniform sampler2D table;
        attribute float faceId;
        varying vec4 paint;
        varying vec3 facing;
        void main() {
          int face = int(faceId);
          paint = texelFetch(table, ivec2(face % ${TABLE_WIDTH}, face / ${TABLE_WIDTH}), 0);
          facing = normalize(normalMatrix * normal);
          gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
        }`,
      fragmentShader: `
        uniform float pixelRatio;
        uniform bool showPatterns;
        varying vec4 paint;
        varying vec3 facing;
        float hatch(int pattern) {
          vec2 at = gl_FragCoord.xy / pixelRatio / 8.0;
          if (pattern == 3) return 1.0 - smoothstep(0.14, 0.26, length(fract(at) - 0.5));
          float across = pattern == 1 ? at.x - at.y : pattern == 2 ? at.x + at.y : pattern == 4 ? at.y : at.x;
          return 1.0 - smoothstep(0.06, 0.18, abs(fract(across) - 0.5));
        }
        void main() {
          int code = int(paint.a * 255.0 + 0.5);
          int pattern = code % ${FADED};
          vec3 color = paint.rgb;
          if (showPatterns && pattern > 0) {
            bool isDark = dot(color, vec3(0.3, 0.59, 0.11)) < 0.5;
            color = mix(color, vec3(isDark ? 1.0 : 0.0), 0.32 * hatch(pattern));
          }
          if (code >= ${FADED}) color = mix(color, vec3(0.86, 0.87, 0.89), 0.5);
          vec3 towards = normalize(gl_FrontFacing ? facing : -facing);
          float light = 0.7 + 0.34 * max(dot(towards, vec3(-0.42, 0.46, 0.78)), 0.0);
          gl_FragColor = vec4(color * light, 1.0);
        }`,
    });
    const rows = Math.ceil(faceCount / TABLE_WIDTH);
    this.texels = new Uint8Array(4 * TABLE_WIDTH * rows);
    this.table = new DataTexture(this.texels, TABLE_WIDTH, rows);
    this.uniforms = { ...display, table: { value: this.table } };
    this.emphasise(new Set());
  }

  /** Fades the other faces, if there are any `faces`. */
  emphasise(faces: ReadonlySet<number>): void {
    for (let face = 0; face < this.faceCount; face++) {
      const { color, pattern } = this.paints[face] ?? GREY;
      const fade = faces.size > 0 && !faces.has(face) ? FADED : 0;
      this.texels.set(color, 4 * face);
      this.texels[4 * face + 3] = PATTERNS.indexOf(pattern) + fade;
    }
    this.table.needsUpdate = true;
  }

  override dispose(): void {
    this.table.dispose();
    super.dispose();
  }
}

/** There are few styles. Their materials are kept, or each click would compile shaders again. */
function onePerStyle<Material>(make: (marks: Marks) => Material): (marks: Marks) => Material {
  const made = new Map<string, Material>();
  return (marks) => {
    const style = [marks.shape, marks.color, marks.size, marks.opacity, marks.isInFront].join();
    const material = made.get(style) ?? make(marks);
    made.set(style, material);
    return material;
  };
}

export const wideLineMaterial = onePerStyle(
  ({ color, size, isInFront }) =>
    new LineMaterial({
      color: new Color().setRGB(color[0] / 255, color[1] / 255, color[2] / 255, SRGBColorSpace),
      linewidth: size,
      transparent: true,
      depthWrite: false,
      depthTest: !isInFront,
    }),
);

/** For round points, and lines one pixel wide. */
export const markMaterial = onePerStyle(({ shape, color, size, opacity = 1, isInFront }) => {
  const tint = new Vector4(color[0] / 255, color[1] / 255, color[2] / 255, opacity);
  return new ShaderMaterial({
    defines: shape === "points" ? { POINTS: "" } : {},
    uniforms: { ...display, size: { value: size }, tint: { value: tint } },
    transparent: true,
    depthWrite: false,
    depthTest: !isInFront,
    vertexShader: `
      uniform float pixelRatio, size;
      void main() {
        vec4 seen = modelViewMatrix * vec4(position, 1.0);
        #ifdef POINTS
          // A point is a flat disc, which would sink halfway into a sloping surface.
          seen.z += 0.004 * size / projectionMatrix[1][1];
          gl_PointSize = size * pixelRatio;
        #endif
        gl_Position = projectionMatrix * seen;
      }`,
    fragmentShader: `
      uniform vec4 tint;
      void main() {
        gl_FragColor = tint;
        #ifdef POINTS
          gl_FragColor.a *= 1.0 - smoothstep(0.4, 0.55, length(gl_PointCoord - 0.5));
        #endif
      }`,
  });
});
