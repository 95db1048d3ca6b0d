// Segments as the card holds them, and the editor's changes to them. No function alters its arguments.
// A part is { gap }, or a run { chain, low, high, backwards }: one of a single pixel keeps its direction.

const isRun = (part) => !part.gap;
const length = (run) => run.high - run.low + 1;
export const pixelCount = (segment) => segment.parts.filter(isRun).reduce((sum, run) => sum + length(run), 0);
export const firstOf = (run) => (run.backwards ? run.high : run.low);
export const lastOf = (run) => (run.backwards ? run.low : run.high);

const runFrom = ({ chain, first, last }) => ({
  chain,
  low: Math.min(first, last),
  high: Math.max(first, last),
  backwards: first > last,
});

export const fromServer = (segments) =>
  segments.map((segment) => ({
    ...segment,
    key: segment.id,
    joined: [],
    parts: segment.parts.map((part) => (isRun(part) ? runFrom(part) : part)),
  }));

export const toServer = (segments) =>
  segments.map(({ id, name, parts, splitFrom, joined }) => ({
    ...(id ? { id } : { split_from: splitFrom }),
    name,
    joined,
    parts: parts.map((part) =>
      isRun(part) ? { chain: part.chain, first: firstOf(part), last: lastOf(part) } : part,
    ),
  }));

/** Return the runs on a chain from its start, each with its `segment` and its `index` among the parts. */
export const runsOn = (segments, chainId) =>
  segments
    .flatMap((segment) =>
      segment.parts.map((part, index) => part.chain === chainId && { ...part, segment, index }),
    )
    .filter(Boolean)
    .sort((a, b) => a.low - b.low);

/** Return the stretches of a chain that none of these runs, given in order, covers. */
export function stretchesBetween(runs, chain) {
  const lows = [1, ...runs.map((run) => run.high + 1)];
  const highs = [...runs.map((run) => run.low - 1), chain.pixels];
  return lows.map((low, at) => ({ chain: chain.id, low, high: highs[at] })).filter((run) => length(run) > 0);
}

export const change = (segments, key, fields) =>
  segments.map((segment) => (segment.key === key ? { ...segment, ...fields } : segment));

function changeRun(segments, { segment: { key }, index }, fields) {
  const { parts } = segments.find((segment) => segment.key === key);
  return change(segments, key, { parts: parts.with(index, { ...parts[index], ...fields }) });
}

/** Return the least and greatest pixel for the `edge` ("low" or "high") of a run, and the run beyond it. */
export function reachOf(segments, chain, selection, edge, neighboursFollow) {
  const { runs, at } = placeAmongRuns(segments, [chain], selection);
  const run = runs[at];
  if (edge === "low") {
    const beyond = runs[at - 1];
    return { run, beyond, least: (beyond?.[neighboursFollow ? "low" : "high"] ?? 0) + 1, most: run.high };
  }
  const beyond = runs[at + 1];
  return {
    run,
    beyond,
    least: run.low,
    most: (beyond?.[neighboursFollow ? "high" : "low"] ?? chain.pixels + 1) - 1,
  };
}

/** Move an edge as near to `pixel` as it can go. Every run keeps at least one pixel. */
export function moveEdge(segments, chain, selection, edge, pixel, neighboursFollow) {
  const { run, beyond, least, most } = reachOf(segments, chain, selection, edge, neighboursFollow);
  const to = Math.min(most, Math.max(least, pixel));
  if (to === run[edge]) return segments;
  const moved = changeRun(segments, run, { [edge]: to });
  if (!beyond || !neighboursFollow) return moved;
  const [facing, outwards] = edge === "low" ? ["high", -1] : ["low", 1];
  const touched = beyond[facing] === run[edge] + outwards;
  const pushed = (to - beyond[facing]) * outwards >= 0;
  return touched || pushed ? changeRun(moved, beyond, { [facing]: to + outwards }) : moved;
}

function freeName(segments, name) {
  const taken = new Set(segments.map((segment) => segment.name.trim().toLowerCase()));
  const [, stem, number = 1] = name.trim().match(/^(.*?)(?: (\d{1,6}))?$/s);
  let next = Number(number) + 1;
  while (taken.has(`${stem} ${next}`.toLowerCase())) next++;
  return `${stem} ${next}`;
}

// A draft outlasts a reload, so a count would repeat itself.
const newKey = () => `new ${Math.random()}`;

/** The new segment is the last. */
export function add(segments, stretch, name) {
  const parts = [{ ...stretch, backwards: false }];
  return [...segments, { key: newKey(), name: freeName(segments, `${name} 0`), joined: [], parts }];
}

/** Cut a segment in the middle. Its first half stays the same light; a gap at the cut is dropped. */
export function split(segments, segment) {
  const [before, after] = [[], []];
  let left = Math.ceil(pixelCount(segment) / 2);
  for (const part of segment.parts) {
    if (left === 0) {
      if (after.length || isRun(part)) after.push(part);
    } else if (!isRun(part) || length(part) <= left) {
      before.push(part);
      if (isRun(part)) left -= length(part);
    } else {
      before.push(
        part.backwards ? { ...part, low: part.high - left + 1 } : { ...part, high: part.low + left - 1 },
      );
      after.push(part.backwards ? { ...part, high: part.high - left } : { ...part, low: part.low + left });
      left = 0;
    }
  }
  const second = {
    key: newKey(),
    name: freeName(segments, segment.name),
    splitFrom: segment.id ?? segment.splitFrom,
    joined: segment.joined,
    parts: after,
  };
  return segments.flatMap((other) => (other === segment ? [{ ...segment, parts: before }, second] : [other]));
}

/** Return the `runs` of these chains in order, and where the selected one is `at`. */
export function placeAmongRuns(segments, chains, { key, index }) {
  const runs = chains.flatMap((chain) => runsOn(segments, chain.id));
  return { runs, at: runs.findIndex((run) => run.segment.key === key && run.index === index) };
}

export function nextSegment(segments, chains, selection) {
  const { runs, at } = placeAmongRuns(segments, chains, selection);
  return runs.slice(at).find((run) => run.segment.key !== selection.key)?.segment;
}

const continues = (run, next) =>
  isRun(run) &&
  run.chain === next.chain &&
  run.backwards === next.backwards &&
  firstOf(next) === lastOf(run) + (run.backwards ? -1 : 1);

/** Of two segments, the one that stays when they are joined: a light that exists already, if there is one. */
export const survivor = (segment, next) => (segment.id || !next.id ? segment : next);

const turned = (parts) => parts.toReversed().map((part) => (isRun(part) ? { ...part, backwards: !part.backwards } : part));

/** If the two meet head on or back to back, `next` is turned round, so that they become one run. */
export function join(segments, segment, next) {
  const meets = ({ parts }) => continues(segment.parts.at(-1), parts[0]) || continues(parts.at(-1), segment.parts[0]);
  const other = [next, { parts: turned(next.parts) }].find(meets) ?? next;
  const [head, tail] = continues(other.parts.at(-1), segment.parts[0]) ? [other, segment] : [segment, other];
  const [end, start] = [head.parts.at(-1), tail.parts[0]];
  const seam = continues(end, start)
    ? [{ ...end, low: Math.min(end.low, start.low), high: Math.max(end.high, start.high) }]
    : [end, start];
  const kept = survivor(segment, next);
  const gone = kept === segment ? next : segment;
  return change(remove(segments, gone), kept.key, {
    parts: [...head.parts.slice(0, -1), ...seam, ...tail.parts.slice(1)],
    joined: [...new Set([...kept.joined, ...gone.joined, ...(gone.id ? [gone.id] : [])])],
  });
}

export const reverse = (segments, { key, parts }) => change(segments, key, { parts: turned(parts) });

export const remove = (segments, { key }) => segments.filter((segment) => segment.key !== key);
