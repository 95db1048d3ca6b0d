// The words of the panel and the card. Their sources are in `strings/`.

import ENGLISH from "./languages/en.js";

// Home Assistant's codes for a lost connection, and for a command that it doesn't know while it starts.
const UNREACHABLE = [3, "unknown_command"];

let language = "en";
let collator = new Intl.Collator(language, { numeric: true });
let spoken = { texts: {}, effects: {} };
let loading = Promise.resolve();

/** Switch to a language. What it lacks stays English, and so does all until the promise resolves. */
export function setLanguage(tag) {
  if ((tag || "en") === language) return loading;
  const wanted = (language = tag || "en");
  collator = new Intl.Collator(language, { numeric: true });
  const file = [wanted, wanted.split("-")[0]].find((each) => ENGLISH.languages.includes(each));
  const module = file ? import(`./languages/${file}.js`).catch(() => undefined) : Promise.resolve();
  loading = module.then((loaded) => {
    if (wanted === language) spoken = loaded?.default ?? { texts: {}, effects: {} };
  });
  return loading;
}

export const formatNumber = (number) => number.toLocaleString(language, { useGrouping: false });

/** Order two names as the user's language does. */
export const compareNames = (a, b) => collator.compare(a, b);

export const hasText = (key) => Object.hasOwn(ENGLISH.texts, key);

export function t(key, values = {}) {
  if (!hasText(key)) throw new Error(`The card has no text named ${key}`);
  let text = spoken.texts[key] ?? ENGLISH.texts[key];
  const rules = key in spoken.texts ? language : "en";
  if (typeof text === "object") text = text[new Intl.PluralRules(rules).select(values.count)] ?? text.other;
  return text.replace(/\{(\w+)\}/g, (_, name) => values[name]);
}

/** Return the name or the description of a built-in effect, setting or palette in the user's language. */
export const builtIn = (english) => (Object.hasOwn(spoken.effects, english) ? spoken.effects[english] : english);

/** Return what a failed command or action says, in the user's language where Home Assistant has it. */
export async function explain(hass, failure) {
  const error = failure?.error ?? failure;
  if (!error?.message || UNREACHABLE.includes(error.code)) return t("no_connection");
  if (!error.translation_key) return error.code === "unauthorized" ? t("not_allowed") : error.message;
  const { translation_domain: domain, translation_key: key, translation_placeholders: values } = error;
  const localize = await hass.loadBackendTranslation("exceptions", domain).catch(() => undefined);
  return localize?.(`component.${domain}.exceptions.${key}.message`, values ?? {}) || error.message;
}

/** Return what else a change would do, from the server's answer, in the user's language. */
export async function explainConsequences(hass, { messages }) {
  return (await Promise.all(messages.map((message) => explain(hass, message)))).join(" ");
}
