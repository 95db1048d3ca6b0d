// The tuner's controls, and the editors of the library's items.

export const EDITORS = `
.settings { display: flex; flex-wrap: wrap; gap: 10px 24px; }
.settings > :not(.check) { flex: 1 0 100%; min-width: 0; }
.slider { display: grid; grid-template-columns: 72px minmax(0, 1fr) auto; align-items: center; gap: 10px; }
input.short[type=number] { width: 60px; height: 34px; padding: 0 4px; text-align: center; }
.chosen { white-space: nowrap; }
.chosen select { max-width: 240px; }

.adders { display: flex; flex-wrap: wrap; gap: 6px; }
.adders .chip { gap: 2px; padding-inline: 8px 12px; }
@container (width < 400px) { .adders .chip { flex: 0 0 calc((100% - 12px) / 3); } }
.draft-preview {
  position: sticky; top: calc(var(--top) + 4px); z-index: 1; height: 48px; padding: 14px 12px;
  overflow: hidden; border-radius: 10px; background: var(--night); direction: ltr;
}
.draft-preview[data-stale=true] > div { opacity: .35; }
.problems:not(:has(> :not([hidden]))) { margin-top: -12px; }
.problems { position: sticky; bottom: 8px; }
.problems .message { flex-wrap: nowrap; background: color-mix(in srgb, var(--kind) 16%, var(--paper)); }
.problems button { flex: none; }
.work :is(input, select, textarea, button) { scroll-margin-block: calc(var(--top) + 60px) 80px; }

.code { position: relative; direction: ltr; font: 13px / 1.6 ui-monospace, Menlo, Consolas, monospace; }
@media (pointer: coarse) { .code { font-size: 16px; line-height: 1.4; } }
.copy, .code textarea {
  margin: 0; padding: 10px 10px 10px calc(2ch + 16px); border: 1px solid var(--line); border-radius: 10px;
  font: inherit; letter-spacing: normal; white-space: pre-wrap; overflow-wrap: anywhere;
}
.code textarea { position: absolute; inset: 0; width: 100%; height: 100%; overflow: hidden; resize: none; background: none; color: var(--ink); }
.copy { min-height: 120px; color: transparent; counter-reset: line; }
.copy div { min-height: 1lh; counter-increment: line; }
.copy div::before { content: counter(line); position: absolute; left: 0; width: calc(2ch + 8px); color: var(--faint); text-align: right; white-space: nowrap; }
.copy .wrong::before { color: var(--error-color, #db4437); font-weight: 700; }
.copy mark {
  border-radius: 3px; background: color-mix(in srgb, var(--error-color, #db4437) 25%, transparent); color: transparent;
  box-shadow: 0 2px var(--error-color, #db4437);
}
summary { width: fit-content; padding: 4px 0; color: var(--faint); font-size: 13px; cursor: pointer; }
details .hint { margin-top: 6px; }

.blend { height: 20px; margin: 0 136px -6px 52px; border-radius: 6px; box-shadow: inset 0 0 0 1px #8883; }
.blend, .stops { direction: ltr; }
.stop.wells { display: grid; grid-template-columns: 36px minmax(0, 1fr) 60px 12px 36px; gap: 6px; }
.stop input[type=range] { width: 100%; height: 28px; background: linear-gradient(var(--line), var(--line)) center / 100% 4px no-repeat; }
.stop input.short { border: 1px solid var(--line); border-radius: 10px; cursor: text; }
:is(.stop, .step) button.icon { width: 36px; }

.of-light { padding-top: 12px; border-top: 1px solid var(--line); }
.presets .check { flex: 1 0 100%; }

.step > .hint { display: block; padding: 2px 12px 0; }
.steps { display: grid; grid-template-columns: minmax(0, 1fr); gap: 6px; }
.step > :first-child { display: flex; flex-wrap: nowrap; align-items: center; gap: 0; }
.step > :first-child input { flex: none; }
.step select { margin-inline-end: 4px; }
.step > .form { margin: 6px 0; padding: 12px; border-radius: 10px; background: var(--wash); }
.step [aria-expanded=true] { background: var(--tint); color: var(--accent-ink); }
.pair { display: grid; grid-template-columns: 1fr 1fr; align-items: end; gap: 12px; }
`;
