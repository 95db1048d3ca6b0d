// What saving a draft would do beyond the strip, and whether a save has arrived.

/** @import { Hass, Segment } from "../types.js" */

import { listed } from "../names.js";
import { toServer } from "../segments.js";
import { t } from "../texts.js";

/**
 * @param {Hass} hass
 * @param {Segment[]} segments
 */
function scenesHolding(hass, segments) {
  if (!segments.length) return [];
  const lights = new Set(segments.map(({ light }) => light));
  return Object.keys(hass.states)
    .filter((id) => id.startsWith("scene."))
    .map((id) => ({ id, attributes: hass.states[id].attributes }))
    .filter(({ attributes }) => [attributes.entity_id ?? []].flat().some((light) => lights.has(light)))
    .map(({ id, attributes }) => ({ name: attributes.friendly_name ?? id }));
}

/**
 * Return the sentences that a user should read before Save.
 * @param {Hass} hass
 * @param {{ stored: Segment[], segments: Segment[], deleted: Segment[] }} draft
 */
export function warningsOf(hass, { stored, segments, deleted }) {
  const origins = new Set(segments.map(({ splitFrom }) => splitFrom));
  const split = stored.filter((segment) => origins.has(segment.id) && !deleted.includes(segment));
  const concerned = {
    will_delete: deleted,
    scenes_lose_light: scenesHolding(hass, deleted),
    scenes_light_half: scenesHolding(hass, split),
  };
  return Object.entries(concerned)
    .filter(([, things]) => things.length)
    .map(([key, things]) => t(key, listed(things)));
}

/**
 * Tell whether the server holds the segments that were sent. It gives new ones ids, and tidies names.
 * @param {Segment[]} sent
 * @param {Segment[]} stored
 */
export function hasArrived(sent, stored) {
  const describe = (/** @type {Segment} */ { name, parts }) =>
    JSON.stringify([name.normalize("NFKC").replace(/[\s\p{C}]/gu, ""), parts]);
  const [ours, theirs] = [sent, stored].map((segments) => toServer(segments).map(describe).sort().join());
  return ours === theirs;
}
