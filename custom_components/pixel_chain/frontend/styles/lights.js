// The list of lights, and a light's own page.

export const LIGHTS = `
.strips { display: flex; flex: 1; flex-direction: column; gap: 12px; }
.chips { display: flex; flex-wrap: wrap; gap: 8px; }
.chips .chip { min-height: 40px; padding-inline: 12px 14px; }
.chips .chip ha-icon { color: var(--accent-ink); }
.chips .message { flex: 1 0 100%; }

.lamps { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 290px), 1fr)); gap: 10px; margin: 0; padding: 0; }
.lamp {
  position: relative; display: grid; grid-template: 1fr auto / minmax(0, 1fr); padding: 4px 12px 6px;
  border: 1px solid var(--line); border-radius: 16px; background: var(--paper);
  content-visibility: auto; contain-intrinsic-block-size: auto 120px;
}
button.opener {
  display: grid; grid-template: auto 1fr / minmax(0, 1fr); gap: 0; align-items: stretch; padding: 0;
  border-radius: 10px; background: none !important; text-align: start;
}
.words { display: grid; align-content: center; min-height: 50px; padding: 4px 0; padding-inline-end: 60px; line-height: 1.3; }
.words span { overflow: hidden; text-overflow: ellipsis; }
.words .name { font-size: 16px; }
@media (hover: hover) { .opener:hover .name { color: var(--accent-ink); } }
.summary { color: var(--faint); font-size: 13px; font-weight: 400; }
[data-away=true] .summary { color: color-mix(in srgb, var(--warning-color, #ffa600) 55%, var(--ink)); white-space: normal; }
.lamp > .switch { position: absolute; top: 7px; inset-inline-end: 8px; }

button.switch { position: relative; flex: none; width: 56px; height: 44px; padding: 0; background: none !important; }
.switch::before, .switch::after { content: ""; position: absolute; border-radius: 14px; transition: .15s; }
.switch::before { inset: 8px 4px; background: color-mix(in srgb, var(--ink) 32%, transparent); }
.switch::after { top: 11px; inset-inline-start: 7px; width: 22px; height: 22px; background: #fff; box-shadow: 0 1px 2px #0005; }
.switch[aria-checked=true]::before { background: var(--accent); }
.switch[aria-checked=true]::after { inset-inline-start: 27px; }
@media (prefers-reduced-motion: reduce) { .switch::before, .switch::after { transition: none; } }

/* The bar is drawn thinner than the slider, which is as tall as a finger needs. */
input.thick[type=range] {
  --bar: 14px;
  height: 40px; border-radius: 20px; direction: ltr; touch-action: pan-y; background: none;
}
input.thick::-webkit-slider-runnable-track { height: var(--bar); border-radius: 14px; background: var(--track); box-shadow: inset 0 0 0 1px #8884; }
input.thick::-moz-range-track { height: var(--bar); border-radius: 14px; background: var(--track); box-shadow: inset 0 0 0 1px #8884; }
input.thick::-webkit-slider-thumb { width: 26px; height: 26px; margin-top: calc(var(--bar) / 2 - 13px); background: #fff; box-shadow: 0 0 0 1px #0003, 0 1px 4px #0006; }
input.thick::-moz-range-thumb { width: 26px; height: 26px; background: #fff; box-shadow: 0 0 0 1px #0003, 0 1px 4px #0006; }
input.thick[data-idle=true]:not(:focus-visible, :active)::-webkit-slider-thumb { opacity: 0; }
input.thick[data-idle=true]:not(:focus-visible, :active)::-moz-range-thumb { opacity: 0; }
input.thick:disabled { opacity: .4; cursor: default; }
.dimmer { --track: linear-gradient(to right, var(--accent) calc(13px + var(--share) * (100% - 26px)), var(--wash) 0); }
.hue { --track: linear-gradient(to right, red, yellow, lime, cyan, blue, magenta, red); }
.kelvin { --track: linear-gradient(to right, #ff9f3c, #ffe4c3, #e6f0ff); }

.basics, .basics .stack { gap: 4px; }
.dimming { display: grid; grid-template-columns: auto minmax(0, 1fr) 36px; align-items: center; gap: 8px; color: var(--faint); text-align: center; }
.dimming ha-icon { --mdc-icon-size: 22px; width: 22px; height: 22px; margin-inline-start: 7px; }
.colour-rows { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 4px 8px; }
.spots { display: flex; grid-column: 1 / -1; justify-content: space-between; }
.white-row { display: flex; align-items: center; gap: 7px; }
button.spot, input.any { flex: none; width: 36px; height: 36px; min-height: 0; padding: 0; border: 0; border-radius: 50%; box-shadow: inset 0 0 0 1px #0002; }
.spots .spot { flex: 0 1 36px; height: auto; aspect-ratio: 1; }
.spot[aria-pressed=true] { box-shadow: inset 0 0 0 2.5px var(--ink), inset 0 0 0 5px var(--ground); }
input.any { appearance: none; background: radial-gradient(closest-side, #fff, #fff0), conic-gradient(red, yellow, lime, cyan, blue, magenta, red); cursor: pointer; }
input.any::-webkit-color-swatch { opacity: 0; }
input.any::-moz-color-swatch { opacity: 0; }

.light-page { display: flex; flex: 1; flex-direction: column; gap: 6px; margin-top: -8px; scroll-margin-top: calc(var(--top) + 60px); }
.app .body .light-page :is(.basics, .lists) :is(button, input, .message) { scroll-margin-block: calc(var(--top) + var(--hero) + 8px) calc(var(--details) + 8px); }
.app .body .light-page .details :is(button, input, select, .message) { scroll-margin-top: calc(var(--top) + var(--hero) + 64px); }
.hero { position: sticky; z-index: 3; top: var(--top); display: grid; gap: 8px; margin: 0 calc(-1 * var(--edge)); padding: 8px var(--edge); background: var(--ground); }
.hero .live { padding-block: 16px; border-radius: 14px; }
.hero .live:has(.shaped) { padding-block: 8px; }
.hero .live[data-solid=true] { cursor: grab; touch-action: pan-y; }
@media (height < 480px) { .hero { position: static; } }
.lists { flex: 1; }
.ordering { display: flex; align-items: center; gap: 4px; }
.ordering .heading { flex: 1; }
/* The arrows come and go without moving the thumbnails under the finger. */
.ordering button.icon { margin-block: -3px -9px; }
.ordering [aria-disabled=true] { opacity: .35; cursor: default; }
.ordering:dir(rtl) ha-icon { scale: -1 1; }
.lists .hint { padding: 0 4px; font-size: 13px; }
/* Few results must not pull the search field from under the finger. */
.page .browser { min-height: calc(100dvh - var(--top) - var(--hero)); }

.details { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; align-content: start; }
.details:not(:has(> :not([hidden]))) { display: none; }
.details[inert] { opacity: 1; }
.details[inert] > * { opacity: .5; }
.bar { display: flex; align-items: center; gap: 4px; }
.bar .summary { flex: 1 1 0; min-width: 0; padding: 2px 4px 0; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.bar h3 { min-width: 0; overflow: hidden; font-size: 16px; font-weight: 500; text-overflow: ellipsis; white-space: nowrap; }
.bar button.icon ha-icon { --mdc-icon-size: 24px; width: 24px; height: 24px; }
.bar [aria-pressed=true] { color: color-mix(in srgb, #ffb300 85%, var(--ink)); }
.fold[aria-expanded=true] { background: var(--accent-ink) !important; color: var(--paper); }
.fold[aria-expanded=true] ha-icon { display: none; }

@container (width < 760px) {
  /* Folded, it lies at the foot of the screen with the effect's first setting. */
  .light-page:not([data-tuning=true]) .details {
    position: sticky; z-index: 3; bottom: 0; gap: 2px; margin: 6px calc(-1 * var(--edge)) -12px; padding: 8px 10px 8px 16px;
    border-top: 1px solid var(--line); border-radius: 18px 18px 0 0; background: var(--paper); box-shadow: 0 -3px 14px #0003;
  }
  ha-card .light-page:not([data-tuning=true]) .details { border-radius: var(--ha-card-border-radius, 12px); }
  .page .light-page:not([data-tuning=true]) .details {
    margin-bottom: calc(-12px - var(--safe-area-inset-bottom, 0px)); padding-bottom: calc(8px + var(--safe-area-inset-bottom, 0px));
  }
  .light-page:not([data-tuning=true]) .details :is(.about, .presets, .palettes, .hint, .settings > :not(:first-child)) { display: none; }
  .light-page:not([data-tuning=true]) .settings { padding-inline-end: 6px; }
  .light-page[data-tuning=true] :is(.basics, .lists) { display: none; }
  .light-page[data-tuning=true] .details { padding: 0 4px; }
  .light-page[data-tuning=true] .bar { position: sticky; z-index: 2; top: calc(var(--top) + var(--hero)); margin: 0 -8px; padding: 0 8px 6px; background: var(--ground); }
}
@container (width >= 760px) {
  .light-page { display: grid; grid-template: auto auto 1fr / 340px minmax(0, 1fr); gap: 8px 28px; align-items: start; }
  .hero { grid-column: 1 / -1; }
  .basics { margin-bottom: 6px; }
  .lists { grid-area: 2 / 2 / 4; }
  .fold { display: none; }
  /* If it is taller than the window, it scrolls with the page until its end shows. */
  .details {
    position: sticky; top: min(var(--top) + var(--hero), 100dvh - var(--details) - 12px); padding: 8px 14px 14px;
    border: 1px solid var(--line); border-radius: 16px; background: var(--paper);
  }
}
`;
