// The effect picker and the segment editor.

export const PANELS = `
.panel, .form, .tuner { display: grid; grid-template-columns: minmax(0, 1fr); gap: 12px; align-content: start; }
.panel { padding: 0 4px 4px; }

.chooser { display: flex; gap: 4px; }
.kinds { display: flex; flex-wrap: wrap; gap: 2px; }
.kinds .chip { min-height: 34px; padding: 0 10px; font-size: 13px; }
.kinds .chip[aria-pressed=false]:not(:hover) { background: none; color: var(--faint); }
.tiles { display: grid; grid-template-columns: repeat(auto-fill, minmax(132px, 1fr)); gap: 8px; }
.tile {
  position: relative; display: grid; grid-template-columns: minmax(0, 1fr); gap: 0; height: 62px; padding: 0; overflow: hidden;
  border-radius: 10px; background: var(--night); box-shadow: inset 0 0 0 1px #ffffff14;
  color: #e6e9f0; font-size: 13px; font-weight: 400;
}
.picture { display: flex; align-items: center; justify-content: center; height: 36px; padding-top: 6px; color: #939bad; }
.title { display: flex; align-items: center; justify-content: center; gap: 4px; padding: 0 8px 6px; }
.title span { overflow: hidden; text-overflow: ellipsis; }
[data-mark] .title::before { content: "★"; color: #ffc45c; }
[data-mark=tuned] .title::before { content: none; }
[data-mark=tuned] .title::after { content: "✎"; color: #939bad; }
.tile[aria-pressed=true] { box-shadow: 0 0 0 1.5px var(--paper), 0 0 0 4px var(--accent); font-weight: 500; }
.tile:focus-visible { outline-color: var(--ink); outline-offset: 2px; }
@media (hover: hover) { .tile:hover { background: #1b1f2a; } }

.setting { display: grid; gap: 6px; }
.swatches { display: grid; grid-template-columns: repeat(auto-fill, minmax(92px, 1fr)); gap: 2px; margin: 0 -4px; }
button.swatch { display: grid; grid-template-columns: minmax(0, 1fr); gap: 2px; padding: 5px 4px 2px; border-radius: 8px; background: none; font-size: 12px; font-weight: 400; }
.swatch .text { overflow: hidden; line-height: 17px; text-overflow: ellipsis; }
.blended { height: 16px; border-radius: 5px; box-shadow: inset 0 0 0 1px #8883; }
button.swatch[aria-pressed=true] { background: var(--tint); box-shadow: inset 0 0 0 1.5px var(--accent); font-weight: 500; }
.run { display: flex; align-items: center; gap: 2px; }
.run input.short[type=number] { width: 44px; border: 1px solid var(--line); border-radius: 10px; cursor: text; }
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
.tools button { flex-direction: column; gap: 0; padding: 4px 0; border-radius: 10px; font-size: 13px; }
.segments { display: flex; flex-direction: column; gap: 10px; }
.segments .stage { flex: none; }
.editor, .editor .form, .editor .fields { gap: 6px 10px; }
/* However many chains there are, the form stays at hand. */
@media (height >= 600px) {
  .editor {
    position: sticky; z-index: 3; bottom: 0; margin: 0 calc(-1 * var(--edge)) -12px; background: var(--ground);
    padding: 8px var(--edge) calc(8px + var(--safe-area-inset-bottom, 0px));
  }
  ha-card .editor { border-radius: 0 0 var(--ha-card-border-radius, 12px) var(--ha-card-border-radius, 12px); }
  .segments :is(.piece, .handle) { scroll-margin-bottom: 300px; }
}
footer { display: flex; flex-wrap: wrap; justify-content: end; gap: 4px; }
footer button:first-child { margin-inline-end: auto; }

@container (width < 720px) { .editor .wide > span { display: none; } }
@container (width >= 720px) {
  .fields { grid-template-columns: 2fr 1fr 1fr; }
  .wide { grid-column: auto; }
  .tools button { flex-direction: row; gap: 8px; font-size: inherit; }
}
`;
