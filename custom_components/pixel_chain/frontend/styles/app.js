// The frame of the panel and of the card: header, tabs and notices.

export const APP = `
.app {
  --top: calc(var(--header-height, 56px) + var(--safe-area-inset-top, 0px));
  --edge: 12px;
  --ground: var(--paper);
  container-type: inline-size; display: flex; flex-direction: column; color: var(--ink);
}
ha-card.app { gap: 12px; height: 100%; padding: var(--edge); }
.body { display: flex; flex: 1; flex-direction: column; gap: 12px; }
.stack { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px; align-content: start; }
[data-waiting=true] { display: none !important; }

header { display: flex; align-items: center; gap: 2px; min-height: 40px; scroll-margin-top: calc(var(--top) + 20px); }
header h2 {
  flex: 1; min-width: 0; padding-inline-start: 4px; outline: none; font-size: 18px; font-weight: 500;
  overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
}
header button.plain { padding: 0 10px; }
header button.icon ha-icon { --mdc-icon-size: 24px; width: 24px; height: 24px; }
.actions { display: flex; align-items: center; gap: 4px; }
.notice { padding: 0 4px 4px; color: var(--faint); }
.heading { padding: 6px 4px 0; font-size: 15px; font-weight: 500; }

.page { --ground: var(--primary-background-color, #fafafa); min-height: 100dvh; background: var(--ground); }
.page > header {
  position: sticky; z-index: 4; top: 0; flex: none; height: var(--top); padding: var(--safe-area-inset-top, 0px) 8px 0;
  border-bottom: 1px solid var(--line); background: var(--ground);
}
.page > header, .page > .body {
  padding-left: calc(max(var(--edge), 50% - 580px) + var(--safe-area-content-inset-left, 0px));
  padding-right: calc(max(var(--edge), 50% - 580px) + var(--safe-area-content-inset-right, 0px));
}
.page > header > button.icon { margin-inline-start: -6px; }
.page > .body { padding-block: 12px calc(12px + var(--safe-area-inset-bottom, 0px)); }
.page .body :is(button, input, select, textarea) { scroll-margin-top: calc(var(--top) + 8px); }

.tabs { display: flex; padding: 2px; border-radius: 22px; background: var(--wash); }
.tabs button { flex: 1; background: none; color: var(--faint); }
.tabs button[aria-current] { background: var(--tint); color: var(--accent-ink); }
@container (width < 420px) { .tabs ha-icon { display: none; } .tabs button { padding: 0 8px; } }
@container (width >= 560px) { .tabs { align-self: start; } .tabs button { padding: 0 24px; } }
`;
