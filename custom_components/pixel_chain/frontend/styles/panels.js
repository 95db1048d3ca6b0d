// The effect picker and the segment editor.

export const PANELS = `
.panel, .form, .details, .tuner, .gallery { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
.panel { padding: 0 4px 4px; }

.target, .chooser { display: flex; gap: 4px; }
.kinds { display: flex; gap: 2px; margin: -3px; padding: 3px; overflow-x: auto; scrollbar-width: none; }
.kinds .chip { flex: none; min-height: 32px; padding: 0 9px; font-size: 13px; }
.kinds .chip[aria-pressed=false]:not(:hover) { background: none; color: var(--faint); }
.tiles {
  position: relative; display: grid; grid-template-columns: repeat(auto-fill, minmax(132px, 1fr)); gap: 8px;
  max-height: 250px; margin: -4px; padding: 4px; overflow-y: auto; scrollbar-width: thin;
}
.tile {
  display: grid; grid-template-columns: minmax(0, 1fr); gap: 0; height: 62px; padding: 0; overflow: hidden;
  border-radius: 10px; background: var(--night); box-shadow: inset 0 0 0 1px #ffffff14;
  color: #e6e9f0; font-size: 12.5px; font-weight: 400;
}
.picture { display: flex; align-items: center; justify-content: center; height: 36px; padding-top: 6px; color: #939bad; }
.picture .leds { width: calc(100% - 16px) !important; }
.title { display: flex; align-items: center; justify-content: center; gap: 4px; padding: 0 8px 6px; }
.title span { overflow: hidden; text-overflow: ellipsis; }
.title ha-icon { --mdc-icon-size: 13px; width: 13px; height: 13px; color: #ffc45c; }
:is(.tile, .swatch)[aria-pressed=true] { box-shadow: 0 0 0 1.5px var(--paper), 0 0 0 4px var(--accent); font-weight: 500; }
:is(.tile, .swatch):focus-visible { outline-color: var(--ink); outline-offset: 2px; }
@media (hover: hover) { .tile:hover { background: #1b1f2a; } }

.details:not(:has(> :not([hidden]))) { display: none; }
.details { padding-top: 12px; border-top: 1px solid var(--line); }
.tuner h3 { font-size: 16px; font-weight: 500; }
.setting { display: grid; gap: 6px; }
.swatches { display: grid; grid-template-columns: repeat(auto-fill, minmax(36px, 1fr)); gap: 7px; }
.swatch { min-height: 26px; padding: 0; border-radius: 8px; box-shadow: inset 0 0 0 1px #8883; color: #fff; }
.swatch ha-icon { --mdc-icon-size: 14px; width: 20px; height: 20px; padding: 3px; border-radius: 50%; background: #000a; }
.mixer, .wells { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.wells { display: contents; }
.wells input { width: 36px; height: 36px; padding: 0; border: 0; border-radius: 50%; background: none; cursor: pointer; }
.wells input::-webkit-color-swatch-wrapper { padding: 0; }
.wells input::-webkit-color-swatch { border: 1px solid var(--line); border-radius: 50%; }
.wells input::-moz-color-swatch { border: 1px solid var(--line); border-radius: 50%; }
.duration { display: grid; grid-template-columns: 80px auto; gap: 6px; }
.presets { display: flex; flex-wrap: wrap; gap: 8px; }
.presets input:not([type]) { flex: 1 1 140px; width: 0; }

.fields { display: grid; grid-template-columns: 1fr 1fr; gap: 12px; }
.wide { grid-column: 1 / -1; }
.stepper { display: flex; align-items: center; padding: 0; }
.stepper input[type=number] { height: 36px; padding: 0; border: 0; background: none; text-align: center; }
.stepper .icon { min-height: 38px; border-radius: 9px; }
.tools { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 8px; }
.tools button { flex-direction: column; gap: 2px; padding: 8px 0; border-radius: 10px; font-size: 13px; }
footer { display: flex; gap: 4px; padding-top: 12px; border-top: 1px solid var(--line); }
footer button:first-child { margin-inline-end: auto; }

@container (width >= 720px) {
  .effects { grid-template-columns: minmax(0, 1fr) 320px; grid-template-rows: auto 1fr; column-gap: 20px; }
  .gallery { grid-area: 1 / 1 / 3; }
  /* The thumbnails scroll within the height of the settings beside them. */
  .effects .gallery { grid-template-rows: auto 1fr; }
  .effects .tiles { contain: size; align-content: start; min-height: 390px; max-height: none; }
  .target { grid-area: 1 / 2; }
  .details { grid-area: 2 / 2; padding: 0; border: 0; }
  .fields { grid-template-columns: 2fr 1fr 1fr; }
  .wide { grid-column: auto; }
  .tools button { flex-direction: row; gap: 8px; font-size: inherit; }
}
`;
