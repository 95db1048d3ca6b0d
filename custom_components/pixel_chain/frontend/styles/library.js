// The library's list, questions, and the editor's search.

export const LIBRARY = `
.shelves, .unsaved, .foot, .finder { display: grid; grid-template-columns: minmax(0, 1fr); gap: 8px; }
.shelf h3 { color: var(--faint); font-size: 12px; font-weight: 500; }
.long { --row: 50px; }
.item { display: flex; align-items: center; height: var(--row); border-bottom: 1px solid var(--line); }
.long > :last-child > .item:last-child { border-bottom: 0; }
.item button { scroll-margin-bottom: 80px; }
.unsaved:empty { display: none; }
.unsaved .message { flex-wrap: nowrap; padding-block: 2px; padding-inline-end: 2px; }
.unsaved button { flex: none; }
.library .top { display: flex; flex-wrap: wrap; gap: 6px; }
.library .top .adders { display: contents; }
.library .top > .plain { margin-inline-start: auto; }
.item > .names:first-child { padding-inline-start: 0; }
.item button.icon { width: 36px; }
.preview { flex: none; width: 92px; height: 36px; padding: 8px 6px; overflow: hidden; border-radius: 8px; background: var(--night); }
.item > button.icon:first-child { flex: none; width: 44px; height: 36px; border-radius: 8px; color: var(--primary-color); background: color-mix(in srgb, var(--primary-color) 12%, transparent); }
.choices { min-width: 0; margin: 0; padding: 0 4px; border: 0; }
.choices .check { width: auto; min-height: 40px; }
.choices .name { flex: 1; min-width: 0; overflow: hidden; text-overflow: ellipsis; }
.choices .several { font-weight: 500; }
.names { display: grid; flex: 1; min-width: 0; padding-inline: 10px 2px; }
.names span { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.work, .foot { max-width: 560px; }
:is(.work, .renaming) h3 { min-width: 0; overflow: hidden; font-size: 16px; font-weight: 500; text-overflow: ellipsis; white-space: nowrap; }
.work form > .line { scroll-margin-top: calc(var(--top) + 70px); }
.work .tuner h3 { display: none; }
.work .about:has(.hint:empty) { display: none; }
.outcome:not(:has(> :not([hidden]))) { display: none; }
.answers { display: flex; flex-wrap: wrap; justify-content: end; gap: 4px; margin-inline-start: auto; }
.foot { position: sticky; z-index: 2; bottom: 8px; }
.foot:not(:has(> :is(.renaming, .message):not([hidden]), .outcome > :not([hidden]))) { display: none; }
.foot :is(.message, .renaming) { outline: none; box-shadow: 0 2px 12px #0004; }
.foot .message { background: color-mix(in srgb, var(--kind) 16%, var(--paper)); }
.renaming { padding: 12px; border: 1px solid var(--line); border-radius: 10px; background: var(--paper); }
.found { display: flex; flex-wrap: wrap; gap: 6px; }
.found:empty { display: none; }
.presets :is(.outcome, .tuned) { flex: 1 0 100%; }
.tuned { display: flex; flex-wrap: wrap; gap: 8px; min-width: 0; }
.tuned button { max-width: 100%; }
.tuned span { overflow: hidden; text-overflow: ellipsis; }
`;
