// A map or an image: a file to choose. The server reads it at once, so that the preview can show it.

/** @import { ItemEditor, OpenEditor, Opening } from "../types.js" */

import { h, icon, set } from "../dom.js";
import { t } from "../texts.js";

// As Base64, a larger file would make Home Assistant close the connection.
const MOST_MB = 3;
const MOST_MESSAGE_BYTES = 4_100_000;

/**
 * Unlike `File.text`, a `FileReader` follows a byte order mark, and so reads UTF-16.
 * @param {File} file
 * @param {"readAsText" | "readAsDataURL"} method
 * @returns {Promise<string>}
 */
const readFile = (file, method) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = () => reject(reader.error);
    reader[method](file);
  });

/** @param {File} file */
const asText = (file) => readFile(file, "readAsText");

/** @param {File} file */
const asBase64 = async (file) => (await readFile(file, "readAsDataURL")).split(",")[1] ?? "";

/**
 * @param {Opening} opening
 * @param {string} kind
 * @param {(file: File) => Promise<string>} encode
 * @param {string} accept
 * @returns {ItemEditor}
 */
function editUpload({ hass, fields, onChange, suggestName }, kind, encode, accept) {
  /** @type {{ data: string } | undefined} */
  let upload;
  /** @type {Promise<object | undefined>} */
  let read = Promise.resolve(fields);

  /** @param {File} file */
  async function send(file) {
    upload = undefined;
    if (file.size > MOST_MB * 1e6) throw new Error(t("file_too_large", { name: file.name, most: MOST_MB }));
    const data = await encode(file);
    const message = { type: "pixel_chain/card/read_upload", kind, data };
    // A map is sent as JSON text, in which a file that is no text grows up to sixfold.
    if (!data.trim() || new Blob([JSON.stringify(data)]).size > MOST_MESSAGE_BYTES)
      throw new Error(t("file_unreadable", { name: file.name }));
    if (file === latest) upload = { data };
    return hass.callWS(message);
  }

  /** @type {File | undefined} */
  let latest;
  const fileName = h("span.hint");
  const input = h("input", { type: "file", accept, hidden: true });
  input.onchange = () => {
    const [file] = input.files;
    if (!file) return;
    // So that the same file can be chosen again once it is corrected.
    input.value = "";
    latest = file;
    read = send(file);
    // The draft shows the refusal, when it asks for the fields.
    read.catch(() => {});
    set(fileName, { textContent: file.name });
    suggestName(file.name.replace(/\.\w+$/, "").replaceAll("_", " "));
    onChange();
  };
  const button = h("button.chip", { type: "button", onclick: () => input.click() }, icon("upload"), t("choose_file"));
  return {
    element: h("div.form", {}, h("div.upload", {}, button, fileName, input), h("p.hint", {}, t(`upload_${kind}`))),
    fields: () => read,
    toSave: () => upload,
  };
}

/** @type {OpenEditor} */
export const editMap = (opening) => editUpload(opening, "maps", asText, "");

/** @type {OpenEditor} */
export const editImage = (opening) => editUpload(opening, "images", asBase64, "image/*");
