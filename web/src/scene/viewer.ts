import {
  Box3,
  Group,
  Matrix4,
  OrthographicCamera,
  Raycaster,
  Scene,
  Sphere,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { Drawing } from "./drawing";
import { display } from "./materials";
import type { Picture } from "./picture";

const MARGIN = 1.16;
const TURN = Math.PI / 12;
const SHIFT = 40; // pixels
const ZOOM = 1.25;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The 3D view. It draws a frame only when something has changed. */
export class Viewer {
  private readonly scene = new Scene();
  private readonly frame = new Group();
  private readonly camera = new OrthographicCamera(-1, 1, 1, -1, 0, 20);
  private readonly controls: OrbitControls;
  private drawing?: Drawing;
  private hidden: ReadonlySet<string> = new Set();
  /** Half the width and height that the part takes on its first showing. It lies in the unit sphere. */
  private readonly reach = new Vector2(1, 1);
  private isFramed = false;
  private isDue = false;

  /** Undefined where the browser has no WebGL 2. */
  static create(canvas: HTMLCanvasElement): Viewer | undefined {
    const context = canvas.getContext("webgl2", { antialias: true });
    return context ? new Viewer(canvas, new WebGLRenderer({ canvas, context })) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly renderer: WebGLRenderer,
  ) {
    renderer.setClearAlpha(0);
    this.scene.add(this.frame);
    this.camera.up.set(0, 0, 1);
    this.camera.position.set(3.4, -6.6, 6).setLength(10);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.zoomToCursor = true;
    this.controls.minZoom = 0.2;
    this.controls.addEventListener("change", () => this.redraw());
    canvas.addEventListener("webglcontextrestored", () => this.redraw());
    canvas.addEventListener("keydown", (event) => this.steer(event));
    new ResizeObserver(() => this.resize()).observe(canvas);
  }

  get triangleCount(): number {
    return this.drawing?.triangleCount ?? 0;
  }

  /** Empties the view. The next picture is fitted to it afresh. */
  forget(): void {
    this.show(undefined);
    this.isFramed = false;
    this.resetCamera();
  }

  show(picture: Picture | undefined): void {
    this.drawing?.release();
    this.drawing = picture && new Drawing(picture);
    if (this.drawing) {
      if (!this.isFramed) this.fit(this.drawing);
      this.drawing.hide(this.hidden);
      this.frame.add(this.drawing);
    }
    this.redraw();
  }

  choose(faces: readonly number[]): void {
    this.drawing?.choose(faces);
    this.redraw();
  }

  hide(layers: ReadonlySet<string>): void {
    this.hidden = layers;
    display.showPatterns.value = !layers.has("patterns");
    this.drawing?.hide(layers);
    this.redraw();
  }

  resetCamera(): void {
    this.controls.reset();
  }

  faceAt({ clientX, clientY }: MouseEvent): number | undefined {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const at = new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    const ray = new Raycaster();
    this.scene.updateMatrixWorld();
    this.camera.updateMatrixWorld();
    ray.setFromCamera(at, this.camera);
    return this.drawing?.faceOn(ray);
  }

  private fit(drawing: Drawing): void {
    const box = new Box3().setFromObject(drawing);
    const { center, radius } = box.getBoundingSphere(new Sphere());
    if (!(radius > 0)) return;
    this.frame.scale.setScalar(1 / radius);
    this.frame.position.copy(center).divideScalar(-radius);
    const toCamera = new Matrix4().makeRotationFromQuaternion(this.camera.quaternion).invert();
    const { x, y } = box.applyMatrix4(toCamera).getSize(new Vector3());
    this.reach.set(x, y).divideScalar(2 * radius);
    this.isFramed = true;
    this.resize();
  }

  private steer(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) {
      this.controls.pan(arrow[0] * SHIFT, arrow[1] * SHIFT);
    } else if (arrow) {
      this.controls.rotateLeft(arrow[0] * TURN);
      this.controls.rotateUp(arrow[1] * TURN);
    } else if (event.key === "+" || event.key === "=") {
      this.controls.dollyIn(1 / ZOOM);
    } else if (event.key === "-") {
      this.controls.dollyIn(ZOOM);
    } else if (event.key === "0") {
      this.resetCamera();
    } else {
      return;
    }
    event.preventDefault();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    const unit = MARGIN * Math.max(this.reach.x / width, this.reach.y / height);
    const [right, top] = [width * unit, height * unit];
    Object.assign(this.camera, { left: -right, right, top, bottom: -top });
    this.camera.updateProjectionMatrix();
    display.pixelRatio.value = Math.min(devicePixelRatio, 2);
    this.renderer.setDrawingBufferSize(width, height, display.pixelRatio.value);
    // Resizing clears the canvas, which would flicker until the next frame.
    this.renderer.render(this.scene, this.camera);
  }

  private redraw(): void {
    if (this.isDue) return;
    this.isDue = true;
    requestAnimationFrame(() => {
      this.isDue = false;
      this.renderer.render(this.scene, this.camera);
    });
  }
}
