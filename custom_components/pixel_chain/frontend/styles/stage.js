// The stage is dark in every theme: light only looks like light against the dark.

export const STAGE = `
.stage {
  --row: 48px;
  --chalk: #e6e9f0;
  --dim: #939bad;
  --rule: #3d4352;
  --select: #6cc7ff;
  flex: 1 1 auto; padding: 14px 16px 8px; overflow: hidden; direction: ltr; isolation: isolate;
  border-radius: max(4px, calc(var(--ha-card-border-radius, 12px) - 2px));
  background: linear-gradient(#13161e, var(--night)); box-shadow: inset 0 0 0 1px #ffffff0f;
  color: var(--chalk); color-scheme: dark; user-select: none; -webkit-user-select: none;
}
[data-names=false] .stage { --row: 32px; padding-bottom: 6px; }
[data-names=false] :is(.caption, .label) { display: none; }

.bridge + .bridge { margin-top: 8px; padding-top: 14px; border-top: 1px solid #ffffff14; }
.bridge h3 { display: flex; align-items: center; gap: 8px; margin-bottom: 10px; font-size: 14px; font-weight: 500; }
.bridge h3 span:first-child { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.badge { flex: none; padding: 1px 8px; border-radius: 10px; background: #ffa60029; color: #ffc45c; font-size: 12px; }
.bridge[data-available=false] :is(.rows, .shaped) { opacity: .5; }
.empty { padding-bottom: 8px; color: var(--dim); }

.chain + .chain { margin-top: 6px; }
.caption {
  display: flex; justify-content: space-between; gap: 12px; color: var(--dim); white-space: nowrap;
  font-size: 10.5px; font-weight: 500; letter-spacing: .06em; line-height: 16px; text-transform: uppercase;
}
.caption .name { overflow: hidden; text-overflow: ellipsis; }
.area { position: relative; }
.rows .leds { height: var(--row); --inset: 4px; }
.leds { position: relative; display: block; height: 20px; pointer-events: none; }
.leds canvas { position: absolute; top: var(--inset, 0); left: 0; width: 100%; height: 20px; }
.live { display: grid; grid-template-columns: minmax(0, 1fr); align-items: center; padding: 6px 10px; overflow: hidden; border-radius: 10px; background: var(--night); box-shadow: inset 0 0 0 1px #ffffff14; direction: ltr; }
.room { display: flex; align-items: center; justify-content: center; }
.glow { filter: blur(7px) saturate(1.3); opacity: .7; transform: scaleY(.85); }

.piece {
  position: absolute; display: block; height: calc(var(--row) - 2px); min-height: 0; padding: 0;
  border-radius: 6px; background: none; color: var(--dim); font-size: 12px; line-height: 16px;
}
.piece[data-kind=lit] { color: var(--chalk); }
/* The bracket under a segment's pixels. It stays open where the segment goes on in another row. */
.piece::before {
  content: ""; position: absolute; inset: 22px min(1.5px, 15%) auto; height: 5px;
  border: solid var(--rule); border-width: 0 1px 1px; border-radius: 0 0 4px 4px;
}
/* However short, a segment can be hit. */
.piece[data-narrow=true]::after { content: ""; position: absolute; z-index: 1; inset: 0 calc(50% - 6px); }
.piece[data-open~=left]::before { border-left: 0; border-bottom-left-radius: 0; }
.piece[data-open~=right]::before { border-right: 0; border-bottom-right-radius: 0; }
.piece[data-kind=free]::before { border-style: dashed; border-color: var(--dim); }
.label { container-type: inline-size; position: absolute; inset: 29px 0 auto; display: flex; justify-content: center; gap: 4px; }
.label span { padding: 0 2px; overflow: hidden; text-overflow: ellipsis; }
[data-points=left] .label::before, [data-points=right] .label::after { content: "›"; flex: none; font-size: 16px; line-height: 14px; }
[data-points=left] .label::before { content: "‹"; }
[data-short=true] .label span { padding: 0; font-size: 11px; }
@container (width < 40px) { [data-short=true] .label::before, [data-short=true] .label::after { display: none; } }
@container (width < 26px) {
  .piece:not([data-kind=free], [data-short=true]) .label span, .label::before, .label::after { display: none; }
}
.piece[aria-pressed=true] { --rule: var(--select); background: #6cc7ff17; color: var(--select); }
.stage :focus-visible { outline-color: var(--chalk); outline-offset: -1px; }
@media (hover: hover) { .piece:hover { background: #ffffff0f; } }

.handle { position: absolute; z-index: 2; width: 32px; height: 44px; margin-left: -16px; cursor: ew-resize; touch-action: none; }
.handle::before, .handle::after { content: ""; position: absolute; border-radius: 7px; background: var(--select); }
.handle::before { inset: 1px 15px 16px; }
.handle::after { inset: 23px 9px 7px; box-shadow: 0 0 0 2px var(--night); }
/* Each is gripped mostly from its outer side, so both can be reached on a short segment. */
.handle[data-edge=low] { clip-path: inset(0 5px 0 0); }
.handle[data-edge=high] { clip-path: inset(0 0 0 5px); }
.stage .handle:focus-visible { outline: none; }
.handle:focus-visible::after { box-shadow: 0 0 0 2px var(--night), 0 0 0 4px #fff; }
`;
