// Keeps a drag on its row. A slip into the next one would move the handle by a whole row of pixels.

// How far up or down a pointer must go, in rows. A finger wanders more than a mouse.
const MOUSE_LEAVES_AT = 0.85;
const FINGER_LEAVES_AT = 1.25;

/**
 * Return a function that gives a drag's row for the pointer's height.
 * @param {PointerEvent} press
 * @param {number} startRow
 * @param {{ area: Element, rowCount: number }} view
 * @returns {(y: number) => number}
 */
export function lockRow(press, startRow, view) {
  const inRows = (/** @type {number} */ y) => {
    const { top, height } = view.area.getBoundingClientRect();
    return ((y - top) / height) * view.rowCount;
  };
  const grip = inRows(press.clientY) - startRow;
  const leavesAt = press.pointerType === "mouse" ? MOUSE_LEAVES_AT : FINGER_LEAVES_AT;
  let row = startRow;
  return (y) => {
    const away = inRows(y) - grip - row;
    row += Math.sign(away) * Math.max(0, Math.floor(Math.abs(away) - leavesAt + 1));
    row = Math.min(view.rowCount - 1, Math.max(0, row));
    return row;
  };
}
