// What mapping by camera asks of Home Assistant. Places travel as float32 in base64.

/** @import { Hass } from "../types.js" */

import { t } from "../texts.js";

// The limit of Home Assistant's uploads.
const MOST_MEGABYTES = 100;

/**
 * @typedef {{ signal: AbortSignal, onProgress: (done: number) => void }} Job
 * @typedef {{ points: string, picture: string, advice?: object }} Reading What one video shows.
 */

/** @param {string} text */
export const unpack = (text) => new Float32Array(Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0)).buffer);

/** @param {Float32Array} numbers */
export const pack = (numbers) =>
  btoa(Array.from(new Uint8Array(numbers.buffer), (byte) => String.fromCharCode(byte)).join(""));

/**
 * Run a command that reports its progress, and that unsubscribing cancels.
 * @param {Hass} hass
 * @param {object} message
 * @param {Job} job
 * @returns {Promise<any>}
 */
export async function run({ connection }, message, { signal, onProgress }) {
  let [subscribed, lost] = [Promise.resolve(async () => {}), () => {}];
  try {
    return await new Promise((resolve, reject) => {
      lost = () => reject();
      connection.addEventListener("disconnected", lost);
      signal.addEventListener("abort", lost);
      /** @param {{ progress?: number, result?: object, error?: object }} event */
      const hear = ({ progress, result, error }) => {
        if (progress !== undefined) onProgress(progress);
        else if (result) resolve(result);
        else reject(error);
      };
      subscribed = connection.subscribeMessage(hear, message, { resubscribe: false });
      subscribed.catch(reject);
      if (signal.aborted) lost();
    });
  } finally {
    connection.removeEventListener("disconnected", lost);
    subscribed.then((unsubscribe) => connection.connected && unsubscribe()).catch(() => {});
  }
}

/**
 * @param {Hass} hass
 * @param {string} light
 * @param {File} file
 * @param {Job} job
 * @returns {Promise<Reading>}
 */
export async function readVideo(hass, light, file, job) {
  if (file.size > MOST_MEGABYTES * 2 ** 20)
    throw new Error(t("camera_upload_too_large", { name: file.name, most: MOST_MEGABYTES }));
  const body = new FormData();
  // Home Assistant refuses some names.
  body.append("file", file, file.name.replace(/[~/\\]|\.{2,}/g, "_"));
  const response = await hass
    .fetchWithAuth("/api/pixel_chain/video", { method: "POST", body, signal: job.signal })
    .catch(() => {});
  if (!response?.ok) throw new Error(t("camera_upload_failed", { name: file.name }));
  const { file_id } = await response.json();
  return run(hass, { type: "pixel_chain/camera/read", light, file_id }, job);
}
