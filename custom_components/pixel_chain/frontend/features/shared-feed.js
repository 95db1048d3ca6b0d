// The one feed of all the tiles on a page.

/** @import { Hass } from "../types.js" */

import { Feed } from "../feed.js";

/** @type {Set<() => void>} */
const listeners = new Set();
/** @type {Feed | undefined} */
let feed;
const follow = () => feed?.follow(listeners.size > 0 && !document.hidden);
document.addEventListener("visibilitychange", follow);

/**
 * Return the feed, which runs while some feature is attached to the page.
 * @param {Hass} hass
 * @param {() => void} onChange The feature's.
 * @param {boolean} isAttached
 */
export function sharedFeed(hass, onChange, isAttached) {
  feed ??= new Feed(hass.connection, () => {
    for (const listener of listeners) listener();
  });
  listeners[isAttached ? "add" : "delete"](onChange);
  follow();
  return feed;
}
