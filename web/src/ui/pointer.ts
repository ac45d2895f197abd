import type { Viewer } from "../scene/viewer";
import { byId } from "./dom";

/** A press that moves further, in pixels, turns the view and is no click. */
const CLICK_SLOP = 5;
const HOVER_DELAY = 120; // ms
/** Finding the face under the pointer tries every triangle. */
const MAX_HOVER_TRIANGLES = 300_000;

/** Reports clicks on faces, and names the face on which the pointer rests. */
export function followPointer(
  canvas: HTMLCanvasElement,
  viewer: Viewer,
  onClick: (face: number | undefined) => void,
  nameOf: (face: number) => string | undefined,
): void {
  const tooltip = byId("tooltip", HTMLElement);
  let press: PointerEvent | undefined;
  let timer = 0;

  const hideTooltip = () => {
    clearTimeout(timer);
    tooltip.hidden = true;
  };
  const showTooltip = (event: PointerEvent) => {
    const face = viewer.faceAt(event);
    tooltip.textContent = (face === undefined ? undefined : nameOf(face)) ?? "";
    tooltip.hidden = tooltip.textContent === "";
    const { left, top, width } = canvas.getBoundingClientRect();
    tooltip.style.left = `${Math.min(event.clientX - left + 14, width - tooltip.offsetWidth)}px`;
    tooltip.style.top = `${event.clientY - top + 16}px`;
  };

  canvas.addEventListener("pointerdown", (event) => {
    press = event.isPrimary && event.button === 0 ? event : undefined;
  });
  canvas.addEventListener("pointerup", (event) => {
    if (press && Math.hypot(event.x - press.x, event.y - press.y) <= CLICK_SLOP) {
      onClick(viewer.faceAt(event));
    }
    press = undefined;
  });
  canvas.addEventListener("pointermove", (event) => {
    hideTooltip();
    if (event.buttons === 0 && viewer.triangleCount <= MAX_HOVER_TRIANGLES) {
      timer = window.setTimeout(() => showTooltip(event), HOVER_DELAY);
    }
  });
  for (const type of ["pointerdown", "pointerleave", "wheel", "keydown"]) {
    canvas.addEventListener(type, hideTooltip, { passive: true });
  }
}
