// Lights that are drawn in their shapes: on the stage, in thumbnails and in previews.

export const SHAPES = `
.either { display: contents; }
.shaped { position: relative; flex: none; margin: auto; pointer-events: none; }
.shaped canvas { position: absolute; inset: 0; width: 100%; height: 100%; }
.halo { filter: blur(6px) saturate(1.3); opacity: .5; }

.figures { display: flex; flex-wrap: wrap; justify-content: space-evenly; gap: 4px 8px; margin-bottom: 6px; }
.figure { position: relative; display: grid; }
.figure button {
  display: grid; grid-template: 1fr auto / minmax(56px, auto); gap: 6px; min-height: 0; padding: 8px 8px 4px;
  border-radius: 8px; background: none; color: var(--dim); font-size: 12px; line-height: 16px;
}
.figure button[data-lit=true] { color: var(--chalk); }
@media (hover: hover) { .figure button:hover { background: #ffffff0f; } }
.figure-name { contain: inline-size; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
[data-names=false] .figure-name { display: none; }
/* A finger turns it by moving sideways, and still scrolls the page by moving up or down. */
.figure[data-solid=true] button { gap: 26px; cursor: grab; touch-action: pan-y; }
[data-names=false] .figure[data-solid=true] input { bottom: 4px; }
.figure input[type=range] {
  position: absolute; inset: auto 12px 20px; width: calc(100% - 24px); height: 24px; min-height: 0; margin: 0; padding: 0;
  border: 0; appearance: none; background: linear-gradient(var(--rule) 0 0) center / 100% 1px no-repeat; cursor: ew-resize;
}
.figure input::-webkit-slider-thumb { appearance: none; width: 10px; height: 10px; border-radius: 50%; background: var(--dim); }
.figure input::-moz-range-thumb { width: 10px; height: 10px; border: 0; border-radius: 50%; background: var(--dim); }

.tiles[data-shaped=true] .tile { height: 98px; }
.tiles[data-shaped=true] .picture { height: 72px; }
:is(.picture, .preview) .halo { filter: blur(3px) saturate(1.3); opacity: .35; }
.draft-preview:has(.shaped) { position: static; height: auto; }
/* Until a file is chosen. It keeps its width, by which the shape will be sized. */
.form:has(> .form > .upload) > .draft-preview:not(:has(.shaped)) { height: 0; margin-top: -12px; padding-block: 0; }
.upload { display: flex; align-items: center; gap: 10px; }
.upload button { flex: none; }
.upload .hint { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.preview:has(.shaped) { display: flex; padding: 0; }
`;
