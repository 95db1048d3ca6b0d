// The card's frame, buttons and fields, in the colours of the user's theme.

export const CONTROLS = `
:host {
  display: block;
  --accent: var(--primary-color, #009ac7);
  --ink: var(--primary-text-color, #141414);
  --faint: var(--secondary-text-color, #5e5e5e);
  --line: var(--divider-color, #0002);
  --paper: var(--card-background-color, #fff);
  --wash: color-mix(in srgb, var(--ink) 6%, transparent);
  --tint: color-mix(in srgb, var(--accent) 16%, transparent);
  --accent-ink: color-mix(in srgb, var(--accent) 62%, var(--ink));
  --night: #0c0e13;
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
[inert] { opacity: .5; }
h2, h3, p { margin: 0; }
ha-icon { --mdc-icon-size: 18px; display: inline-flex; flex: none; width: 18px; height: 18px; }

button, input, select { font: inherit; color: var(--ink); }
button {
  display: inline-flex; align-items: center; justify-content: center; gap: 6px;
  min-height: 40px; padding: 0 14px; border: 0; border-radius: 20px;
  background: var(--wash); font-weight: 500; white-space: nowrap; cursor: pointer;
  -webkit-tap-highlight-color: transparent; touch-action: manipulation;
}
button:disabled, select:disabled { opacity: .4; cursor: default; }
button.plain, button.icon { background: none; }
button.icon { flex: none; width: 40px; padding: 0; }
button.primary { padding: 0 20px; background: var(--accent-ink); color: var(--paper); }
button.danger { color: var(--error-color, #db4437); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 1px; }
@media (hover: hover) {
  button:where(:enabled:not(.primary, .piece, .tile, .spot)):hover { background: var(--tint); }
}

.chip[aria-pressed=true] { background: var(--tint); color: var(--accent-ink); }
.groups { display: flex; flex-wrap: wrap; gap: 8px; }
.chip { min-height: 36px; max-width: 100%; }
.chip .text { overflow: hidden; text-overflow: ellipsis; }
.dot {
  flex: none; width: 10px; height: 10px; margin-inline-end: 4px; border-radius: 50%;
  background: #3d4352; box-shadow: 0 0 0 3px var(--night);
}
[data-lit=true] .dot {
  color: var(--state-light-active-color, #ffc107); background: currentColor;
  box-shadow: 0 0 0 3px var(--night), 0 0 7px 3px currentColor;
}

input:is(:not([type]), [type=number]), select, .stepper {
  width: 100%; min-width: 0; height: 40px; padding: 0 12px;
  border: 1px solid var(--line); border-radius: 10px; background: var(--paper);
}
/* Below 16px, an iPhone zooms in on a field. */
@media (pointer: coarse) { input, select { font-size: 16px; } }
input.search:not([type]) { height: 42px; padding: 0 16px; border-radius: 21px; }
input[type=number] { appearance: textfield; }
input::-webkit-inner-spin-button { appearance: none; }
input::placeholder { color: var(--faint); }
input[type=checkbox] { width: 18px; height: 18px; margin: 0; accent-color: var(--accent); cursor: pointer; }
input[type=range] {
  appearance: none; width: 100%; height: 32px; margin: 0; border-radius: 16px; touch-action: pan-y; cursor: pointer;
  background: linear-gradient(var(--line), var(--line)) center / 100% 4px no-repeat;
}
input::-webkit-slider-thumb { appearance: none; width: 20px; height: 20px; border-radius: 50%; background: var(--accent); }
input::-moz-range-thumb { width: 20px; height: 20px; border: 0; border-radius: 50%; background: var(--accent); }
.check { display: flex; align-items: center; gap: 8px; width: fit-content; min-height: 32px; cursor: pointer; }
.field { display: grid; gap: 4px; min-width: 0; }
.field > span, .hint { color: var(--faint); font-size: 12px; line-height: 1.4; }
.line { display: flex; align-items: center; justify-content: space-between; gap: 12px; }
output, .count { color: var(--faint); font-variant-numeric: tabular-nums; }

.message {
  --kind: var(--success-color, #43a047);
  display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 8px;
  padding: 10px 12px; border-radius: 10px; overflow-wrap: anywhere;
  background: color-mix(in srgb, var(--kind) 16%, transparent);
}
.message.warning { --kind: var(--warning-color, #ffa600); }
.message.error { --kind: var(--error-color, #db4437); }
`;
