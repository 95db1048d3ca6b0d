// The library's list, questions, and the editor's search.

export const LIBRARY = `
.shelves, .work, .finder { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
.shelf h3 { color: var(--faint); font-size: 12px; font-weight: 500; }
.shelf ul { margin: 0; padding: 0; list-style: none; }
.shelf li + li { border-top: 1px solid var(--line); }
.item { display: flex; align-items: center; padding: 6px 0; }
.item button.icon { width: 36px; }
.preview { flex: none; width: 92px; height: 36px; padding: 8px 6px; overflow: hidden; border-radius: 8px; background: var(--night); }
.item > button.icon:first-child { flex: none; width: 44px; height: 36px; border-radius: 8px; color: var(--primary-color); background: color-mix(in srgb, var(--primary-color) 12%, transparent); }
.choices { min-width: 0; max-height: 260px; margin: 0; padding: 0 4px; border: 0; overflow-y: auto; }
.choices .check { width: auto; min-height: 40px; }
.choices .name { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.choices .several { font-weight: 500; }
.names { display: grid; flex: 1; min-width: 0; padding-inline: 10px 2px; }
.names span { overflow: hidden; text-overflow: ellipsis; }
.names .hint { white-space: nowrap; }
.work > :is(form, .outcome) { max-width: 520px; }
.work:has(form, .outcome > :not([hidden])) { padding-bottom: 12px; }
.work .tuner h3 { display: none; }
.work .about:has(.hint:empty) { display: none; }
.outcome:not(:has(> :not([hidden]))) { display: none; }
.answers { display: flex; justify-content: end; gap: 4px; margin-inline-start: auto; }
.library > .message { position: sticky; bottom: 8px; outline: none; background: color-mix(in srgb, var(--kind) 16%, var(--paper)); }
.found { display: flex; flex-wrap: wrap; gap: 6px; }
.found:empty { display: none; }
.presets :is(.outcome, .tuned) { flex: 1 0 100%; }
.tuned { display: flex; flex-wrap: wrap; gap: 8px; min-width: 0; }
.tuned button { max-width: 100%; }
.tuned span { overflow: hidden; text-overflow: ellipsis; }
`;
