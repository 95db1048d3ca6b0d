// Unsaved segments, which this browser tab keeps through a reload: one draft for each user and bridge.

/** @import { Bridge } from "../types.js" */

import { Draft } from "./draft.js";

/** @type {Map<string, { draft: Draft, segments: unknown, unanswered: unknown }>} These also keep the way back. */
const inMemory = new Map();

/**
 * @param {string} user
 * @param {string} bridgeId
 */
const keyOf = (user, bridgeId) => `pixel_chain segments ${user} ${bridgeId}`;

/**
 * @param {string} user
 * @param {string} bridgeId
 * @param {Draft} [draft] Without one that has changes, the kept one is dropped.
 */
export function keepDraft(user, bridgeId, draft) {
  const key = keyOf(user, bridgeId);
  if (!draft?.isChanged) {
    inMemory.delete(key);
    return sessionStorage.removeItem(key);
  }
  const [known, { segments, unanswered }] = [inMemory.get(key), draft];
  if (known?.segments === segments && known?.unanswered === unanswered) return;
  inMemory.set(key, { draft, segments, unanswered });
  // A shape's places are large, and the editor needs only to know that there is a shape.
  sessionStorage.setItem(
    key,
    JSON.stringify(draft, (name, value) => (name === "places" ? "" : value)),
  );
}

/**
 * Return the first of these bridges that has a kept draft, and that draft.
 * @param {string} user
 * @param {Bridge[]} bridges
 */
export function keptDraft(user, bridges) {
  for (const bridge of bridges) {
    const key = keyOf(user, bridge.id);
    const stored = sessionStorage.getItem(key);
    if (!stored) continue;
    return {
      bridgeId: bridge.id,
      draft: inMemory.get(key)?.draft ?? Object.assign(new Draft(bridge), JSON.parse(stored)),
    };
  }
  return undefined;
}
