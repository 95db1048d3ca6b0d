// Unsaved work, which this browser keeps for each user until it is saved or discarded.

/** @import { Hass } from "../types.js" */

/** One user's drafts of one sort, by key. */
export class Kept {
  #prefix;

  /**
   * @param {Hass} hass
   * @param {string} sort
   */
  constructor(hass, sort) {
    this.#prefix = `pixel_chain 1 ${sort} ${hass.user?.id} `;
  }

  keys() {
    const own = Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix));
    return own.map((key) => key.slice(this.#prefix.length)).sort();
  }

  /** @param {string} key */
  read(key) {
    return JSON.parse(localStorage.getItem(this.#prefix + key) ?? "null") ?? undefined;
  }

  /**
   * @param {string} key
   * @param {object} draft
   */
  write(key, draft) {
    localStorage.setItem(this.#prefix + key, JSON.stringify(draft));
  }

  /** @param {string} key */
  drop(key) {
    localStorage.removeItem(this.#prefix + key);
  }
}
