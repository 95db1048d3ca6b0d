// The view Paint.

export const PAINT = `
.painting { display: grid; grid-template-columns: minmax(0, 1fr); gap: 10px 24px; align-items: start; }
@container (width >= 760px) { .painting { grid-template-columns: minmax(0, 1fr) 340px; } }
.easel { padding: 10px; border-radius: 14px; background: var(--night); direction: ltr; }
.easel canvas { display: block; max-width: 100%; margin: auto; outline: none; touch-action: none; cursor: crosshair; user-select: none; }
.easel:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 1px; }
.where:not(:empty) { padding: 6px 4px 0; }
.painting .form { gap: 10px; }
.implements { display: flex; gap: 6px; }
.implements button { flex: 1; min-height: 40px; padding: 0 8px; }
.sizes { display: flex; gap: 4px; }
.sizes [aria-pressed=true] { background: var(--tint); color: var(--accent-ink); }
.sizes i { width: 6px; aspect-ratio: 1; border-radius: 50%; background: currentColor; }
.sizes [data-size="3"] { width: 13px; }
.sizes [data-size="7"] { width: 22px; }
.painting .line { min-height: 40px; }
.painting .line > .chip { flex: none; }
.painting [aria-disabled=true] { opacity: .4; cursor: default; }
.pots { display: grid; grid-template-columns: repeat(6, minmax(0, 1fr)); gap: 8px; }
.pot, .own-colour { min-height: 40px; padding: 0; border-radius: 12px; box-shadow: inset 0 0 0 1px #8886; }
.pot[aria-pressed=true], .own-colour:has([data-chosen=true]) { box-shadow: inset 0 0 0 2px var(--ink), inset 0 0 0 5px var(--paper); }
.own-colour { position: relative; display: grid; place-items: center; color: #fff; background: conic-gradient(#e33, #dc2, #3c5, #3bd, #55e, #d4c, #e33); }
.own-colour input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0; cursor: pointer; }
.own-colour:has(:focus-visible) { outline: 2px solid var(--accent); outline-offset: 1px; }
.saving { display: flex; gap: 8px; margin-top: 4px; }
`;
