// The app's views. Each has a text `view_NAME`, and its name is its address in the panel.

/** @import { App } from "./app.js" */
/** @import { Lamp, Scene } from "./types.js" */

import { CAMERA, CameraWizard } from "./camera/wizard.js";
import { CentreView } from "./editor/centre.js";
import { PICKER } from "./editor/picker.js";
import { RepairView } from "./editor/repair.js";
import { SegmentsView } from "./editor/view.js";
import { Library } from "./library/library.js";
import { LightList } from "./lights/list.js";
import { LightPage } from "./lights/page.js";
import { Strips } from "./lights/strips.js";
import { mayPaint, Painting } from "./paint/paint.js";
import { PAINT } from "./styles/paint.js";

/**
 * @typedef {object} View It is made when it is first opened.
 * @property {HTMLElement} element
 * @property {(scene: any) => void} show Called with the Scene on every change, and once more on leaving.
 * @property {HTMLElement} [actions] For the header.
 *
 * @typedef {object} Row
 * @property {new (app: App) => View} View
 * @property {"start" | "page" | "light" | "build"} place The first view; a light's page; a button there; a tab of Build.
 * @property {string} [icon]
 * @property {(scene: Scene, light: Lamp) => unknown} [offered] Only the views of a light get one.
 * @property {string} [style]
 */

/** @param {Scene} scene */
const mayEdit = ({ options, hass, bridges }) =>
  !options.hide_editor && hass.user?.is_admin && bridges.some(({ chains }) => chains.length);

/** @type {Record<string, Row>} */
export const VIEWS = {
  lights: { View: LightList, place: "start" },
  strips: { View: Strips, place: "start" },
  light: { View: LightPage, place: "page" },
  paint: { View: Painting, place: "light", icon: "brush", offered: mayPaint, style: PAINT },
  camera: {
    View: CameraWizard,
    place: "light",
    icon: "video-marker",
    offered: (scene, light) => mayEdit(scene) && light.count > 1,
    style: CAMERA,
  },
  library: {
    View: Library,
    place: "build",
    icon: "bookshelf",
    offered: ({ options, changeableKinds, bridges }) =>
      !options.hide_effects && changeableKinds.length && bridges.length,
  },
  segments: {
    View: SegmentsView,
    place: "build",
    icon: "content-cut",
    offered: mayEdit,
  },
  repair: { View: RepairView, place: "build", icon: "wrench-outline", offered: mayEdit, style: PICKER },
  centre: {
    View: CentreView,
    place: "light",
    icon: "flip-horizontal",
    offered: (scene, light) => mayEdit(scene) && light.count > 2,
  },
};
