import { byId } from "./dom";

/** The key that the user types, or undefined if they decline. Calls that overlap share the answer. */
export function askForKey(wasWrong: boolean): Promise<string | undefined> {
  const dialog = byId("key-dialog", HTMLDialogElement);
  const field = byId("key", HTMLInputElement);
  if (!dialog.open) {
    byId("key-wrong", HTMLElement).hidden = !wasWrong;
    byId("key-cancel", HTMLElement).onclick = () => dialog.close();
    field.value = dialog.returnValue = "";
    dialog.showModal();
  }
  return new Promise((resolve) => {
    const answer = () => resolve(dialog.returnValue === "use" ? field.value.trim() : undefined);
    dialog.addEventListener("close", answer, { once: true });
  });
}
