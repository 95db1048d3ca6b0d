// What was deleted or replaced in the last 30 days, each with a button that brings it back.

/** @import { Hass } from "../types.js" */

import { h, iconButton, set } from "../dom.js";
import { t } from "../texts.js";
import { LongList } from "./long-list.js";

/** @typedef {{ kind: string, id: string, name: string, deleted: boolean, time: number }} Binned */

/**
 * Return the list, the newest first.
 * @param {Hass} hass
 * @param {(item: Binned) => void} bringBack
 */
export async function listBin(hass, bringBack) {
  /** @type {Binned[]} */
  const items = await hass.callWS({ type: "pixel_chain/card/bin" });
  const dates = new Intl.DateTimeFormat(hass.language, {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
  });
  const list = new LongList((/** @type {Binned & { key: string }} */ item) => {
    const { name, kind, deleted, time } = item;
    const what = t(deleted ? "deleted_at" : "replaced_at", { kind: t(`add_${kind}`), time: dates.format(time * 1000) });
    const names = h("span.names", {}, h("span", { title: name }, name), h("span.hint", {}, what));
    const button = iconButton("restore", t("bring_back", { name }), () => bringBack(item));
    return h("div.item", { role: "listitem" }, names, button);
  });
  list.show(items.toSorted((a, b) => b.time - a.time).map((item) => ({ ...item, key: item.id })));
  set(list.element, { hidden: !items.length });
  return h("div.form", {}, h("p.hint", {}, t(items.length ? "bin_hint" : "bin_empty")), list.element);
}
