// A formula: its text with numbered lines, examples to start from, and a mark where it is wrong.

/** @import { OpenEditor, Problem } from "../types.js" */

import { h, set } from "../dom.js";
import { builtIn, t } from "../texts.js";

const FIRST_FORMULA = "hsv(x - t / 10)";

/** A text area can't mark a word. So it lies over a copy of its text, which also gives it its height. */
class Code {
  /** @type {{ line: number, start: number, end: number } | undefined} */
  #mark;
  #copy = h("div.copy", { "aria-hidden": true });
  area = h("textarea", { "aria-label": t("formula"), spellcheck: false, autocapitalize: "off", autocomplete: "off" });
  element = h("div.code", {}, this.#copy, this.area);

  constructor() {
    this.area.setAttribute("autocorrect", "off");
  }

  /** @param {Problem} [problem] Its column counts whole characters, where a string counts halves of some. */
  show(problem) {
    /** @type {string[]} */
    const lines = this.area.value.split("\n");
    this.#mark = undefined;
    if (problem?.line && problem.line <= lines.length) {
      const text = lines[problem.line - 1];
      const start = [...text].slice(0, (problem.column || 1) - 1).join("").length;
      const [word] = text.slice(start).match(/^([\p{L}\p{N}_]+|.?)/u) ?? [""];
      this.#mark = { line: problem.line - 1, start, end: start + word.length };
    }
    set(this.area, { "aria-invalid": Boolean(this.#mark) });
    this.#copy.replaceChildren(
      ...lines.map((text, at) => {
        if (at !== this.#mark?.line) return h("div", {}, text);
        const { start, end } = this.#mark;
        return h("div.wrong", {}, text.slice(0, start), h("mark", {}, text.slice(start, end) || " "), text.slice(end));
      }),
    );
  }

  goToMark() {
    this.area.focus();
    if (!this.#mark) return;
    const { line, start, end } = this.#mark;
    const before = line && this.area.value.split("\n").slice(0, line).join("\n").length + 1;
    this.area.setSelectionRange(before + start, before + end);
  }
}

/** @type {OpenEditor} */
export function editFormula({ catalogue, fields = { formula: FIRST_FORMULA }, onChange }) {
  const { examples, names, functions } = catalogue.formulas;
  const code = new Code();
  /**
   * The user's own texts. They stay in the list, also when an example is changed into another.
   * @type {string[]}
   */
  const mine = fields.mine ?? [fields.formula];
  const list = h("select", { "aria-label": t("start_from") });
  const offer = (/** @type {string} */ value) => {
    const nameOf = (/** @type {number} */ at) => t(at ? "my_other_text" : "my_text", { number: at + 1 });
    const own = mine.map((_, at) => h("option", { value: String(at) }, nameOf(at)));
    list.replaceChildren(...own, ...Object.keys(examples).map((name) => h("option", { value: name }, builtIn(name))));
    list.value = value;
    set(code.area, { value: examples[value] ?? mine[Number(value)] });
  };
  list.onchange = () => {
    code.area.value = examples[list.value] ?? mine[list.value];
    code.show();
    onChange();
  };
  code.area.oninput = () => {
    // The text that a new formula begins with is nobody's work.
    const free = mine.at(-1) === FIRST_FORMULA ? mine.length - 1 : mine.length;
    const at = list.value in examples ? free : Number(list.value);
    mine[at] = code.area.value;
    offer(String(at));
    code.show();
    onChange();
  };
  offer(fields.chosen ?? "0");
  code.show();

  const words = (/** @type {string} */ key, /** @type {string[]} */ all) =>
    h("p.hint", {}, h("b", {}, t(key)), " ", h("code", {}, all.join(", ")));
  const help = h(
    "details",
    {},
    h("summary", {}, t("formula_help")),
    h("p.hint", {}, t("formula_hint")),
    words("formula_names", names),
    words("formula_functions", functions),
  );
  return {
    element: h("div.form", {}, h("div.line.chosen", {}, t("start_from"), list), code.element, help),
    fields: () => ({ formula: code.area.value }),
    state: () => ({ mine, chosen: list.value }),
    mark: (problem) => code.show(problem),
    goToMark: () => code.goToMark(),
  };
}
