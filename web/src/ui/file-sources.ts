import { byId } from "./dom";

/** Reports a file that is dropped anywhere or chosen, and the name of a sample that is picked. */
export function watchFileSources(onFile: (file: File) => void, onSample: (name: string) => void) {
  const input = byId("file", HTMLInputElement);
  input.addEventListener("change", () => {
    const file = input.files?.[0];
    // Otherwise the same file could not be chosen again after an edit.
    input.value = "";
    if (file) onFile(file);
  });
  for (const button of document.querySelectorAll<HTMLElement>("[data-open]")) {
    const sample = button.dataset.open;
    button.addEventListener("click", () => (sample ? onSample(sample) : input.click()));
  }

  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") === true;
  const showTarget = (isShown: boolean) => document.body.classList.toggle("dropping", isShown);
  document.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    showTarget(true);
  });
  document.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) showTarget(false);
  });
  document.addEventListener("drop", (event) => {
    showTarget(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
}
