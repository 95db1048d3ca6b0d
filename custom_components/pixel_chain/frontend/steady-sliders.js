// A browser moves a slider as soon as a finger lands on it. Scrolling past one would then light a room.

const LEAST_SLIDE_PX = 6;

/**
 * Let a finger move the sliders within `root` only by a tap, or by sliding sideways.
 * @param {HTMLElement} root
 */
export function steadySliders(root) {
  /** @type {{ slider: HTMLInputElement, x: number, y: number, before: string, under?: string } | undefined} */
  let held;
  const listen = (/** @type {string} */ type, /** @type {(event: any) => void} */ listener) =>
    root.addEventListener(type, listener, { capture: true, passive: true });

  const letGo = () => {
    const { slider, under } = held ?? {};
    held = undefined;
    if (!slider || under === undefined) return;
    slider.value = under;
    for (const type of ["input", "change"]) slider.dispatchEvent(new Event(type, { bubbles: true }));
  };
  listen("pointerdown", ({ target: slider, pointerType, clientX: x, clientY: y }) => {
    held = pointerType === "touch" && slider.type === "range" ? { slider, x, y, before: slider.value } : undefined;
  });
  listen("input", (event) => {
    if (!held || event.target !== held.slider) return;
    event.stopPropagation();
    [held.under, held.slider.value] = [held.slider.value, held.before];
  });
  listen("pointermove", ({ clientX, clientY }) => {
    if (held && Math.abs(clientX - held.x) > Math.max(LEAST_SLIDE_PX, Math.abs(clientY - held.y))) letGo();
  });
  // Once the page scrolls, there is no `pointerup`.
  listen("pointerup", ({ clientY }) => held && Math.abs(clientY - held.y) <= 2 * LEAST_SLIDE_PX && letGo());
  for (const type of ["touchend", "touchcancel"]) {
    listen(type, () => {
      held = undefined;
    });
  }
}
