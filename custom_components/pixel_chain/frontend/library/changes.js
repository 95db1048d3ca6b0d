// Saving, renaming and deleting items of any kind. The server says what a change would touch, and we ask first.

/** @import { Hass, Kind, SceneName } from "../types.js" */

import { h, set } from "../dom.js";
import { listed } from "../names.js";
import { Question } from "../question.js";
import { explain, t } from "../texts.js";

/** @typedef {Pick<Kind, "kind" | "singular">} KindName */

/**
 * @param {string} text
 * @param {string} key Of the sentence that names the scenes.
 * @param {SceneName[]} scenes
 */
const withScenes = (text, key, scenes) => (scenes.length ? `${text} ${t(key, listed(scenes))}` : text);

/** Changes the library. Each method returns something true if it did, and `element` shows any question or refusal. */
export class Changes {
  #getHass;
  #question = new Question();
  #refusal = h("p.message.error", { role: "alert", hidden: true });
  element = h("div.outcome", {}, this.#question.element, this.#refusal);

  /** @param {() => Hass} getHass */
  constructor(getHass) {
    this.#getHass = getHass;
  }

  /**
   * Save under a typed name, which may turn out to be another item's. Return the name that it has got.
   * @param {KindName} kind
   * @param {string} name
   * @param {object} fields
   */
  saveAs(kind, name, fields) {
    return this.attempt(async () => {
      const check = await this.#ask("check_name", kind, name);
      if (check.replaces) {
        const text = withScenes(t("would_replace", { name: check.replaces }), "scenes_change", check.scenes);
        if (!(await this.#question.ask(text, t("replace")))) return false;
      } else if (!(await this.#mayTakeName(check))) return false;
      return this.#save(kind, name, fields);
    });
  }

  /**
   * Save an item again, and return its name. Ask first if somebody has changed it since that `revision`.
   * @param {KindName} kind
   * @param {string} name
   * @param {object} fields
   * @param {string} [revision]
   */
  update(kind, name, fields, revision) {
    return this.attempt(() =>
      this.#save(kind, name, fields, revision).catch(async (error) => {
        if (error?.translation_key !== "library_item_changed") throw error;
        const text = `${await explain(this.#getHass(), error)} ${t("theirs_is_kept")}`;
        const isYes = await this.#question.ask(text, t("save_anyway"));
        return isYes && this.#save(kind, error.translation_placeholders.name, fields);
      }),
    );
  }

  /**
   * Like `update`, but the fields that aren't given stay as they are.
   * @param {KindName} kind
   * @param {string} name
   * @param {object} fields
   */
  amend(kind, name, fields) {
    return this.attempt(async () => {
      const saved = await this.#ask("library_item", kind, name);
      return this.#save(kind, saved.name, { ...saved.fields, ...fields }, saved.revision);
    });
  }

  /**
   * @param {KindName} kind
   * @param {string} name
   * @param {string} newName
   */
  rename(kind, name, newName) {
    return this.attempt(async () => {
      const check = await this.#ask("check_name", kind, newName);
      if (check.former_name_of !== name && !(await this.#mayTakeName(check))) return false;
      return this.#act("rename", kind, { name, new_name: newName });
    });
  }

  /**
   * @param {KindName} kind
   * @param {string} name
   */
  delete(kind, name) {
    return this.attempt(async () => {
      const { scenes } = await this.#ask("check_delete", kind, name);
      const text = withScenes(t("would_delete", { name }), "scenes_break", scenes);
      return (await this.#question.ask(text, t("really_delete"))) && this.#act("delete", kind, { name });
    });
  }

  /**
   * Bring an item back from the bin, and return its name.
   * @param {{ kind: string, id: string, name: string, deleted: boolean }} item
   */
  bringBack({ kind, id, name, deleted }) {
    return this.attempt(async () => {
      const { replaces } = deleted ? await this.#ask("check_name", { kind }, name) : { replaces: null };
      if (replaces && !(await this.#question.ask(t("would_replace", { name: replaces }), t("replace")))) return false;
      const message = { type: "pixel_chain/card/bring_back", kind, item: id };
      return /** @type {string} */ ((await this.#getHass().callWS(message)).name);
    });
  }

  mayDiscard() {
    return this.#question.ask(t("would_discard"), t("discard"));
  }

  clear() {
    this.#question.dismiss();
    this.#refusal.hidden = true;
  }

  /**
   * Run a request, and show why if it is refused.
   * @template T
   * @param {() => Promise<T>} request
   * @returns {Promise<T | false>}
   */
  async attempt(request) {
    this.clear();
    try {
      return await request();
    } catch (error) {
      set(this.#refusal, { textContent: await explain(this.#getHass(), error), hidden: false });
      this.#refusal.scrollIntoView({ block: "nearest" });
      return false;
    }
  }

  /** @param {{ name: string, former_name_of: string | null, scenes: SceneName[] }} check */
  async #mayTakeName({ name, former_name_of: other, scenes }) {
    if (!other) return true;
    return this.#question.ask(withScenes(t("would_take", { name, other }), "scenes_change", scenes), t("take_name"));
  }

  /**
   * @param {string} command
   * @param {{ kind: string }} kind
   * @param {string} name
   */
  #ask(command, { kind }, name) {
    return this.#getHass().callWS({ type: `pixel_chain/card/${command}`, kind, name });
  }

  /**
   * @param {KindName} kind
   * @param {string} name
   * @param {object} fields
   * @param {string} [revision]
   * @returns {Promise<string>}
   */
  async #save(kind, name, fields, revision) {
    // A scene is taken from the lights, which only its action does.
    if (kind.kind === "scenes") return this.#act("save", kind, { name, ...fields }).then(() => name);
    const message = { type: "pixel_chain/card/save_draft", kind: kind.kind, name, fields, revision };
    return (await this.#getHass().callWS(message)).name;
  }

  /**
   * Not `hass.callService`, which would also show each refusal as a toast.
   * @param {string} verb
   * @param {KindName} kind
   * @param {object} data
   */
  async #act(verb, { singular }, data) {
    const service = `${verb}_${singular}`;
    await this.#getHass().callWS({ type: "call_service", domain: "pixel_chain", service, service_data: data });
    return true;
  }
}
