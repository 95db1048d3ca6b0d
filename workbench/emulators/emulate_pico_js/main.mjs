// Runs an emulated Pico until it restarts or standard input ends. `emulate_pico.py` starts it with its settings as JSON,
// and reads one JSON event a line from standard output. Each line of input is a button's number and whether it is down.
import { readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { createInterface } from "node:readline";
import { setImmediate, setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";

import { Pico } from "./pico.mjs";
import { Probe, toVcd } from "./probe.mjs";
import { Rp2040 } from "./rp2040.mjs";
import { Rp2350 } from "./rp2350.mjs";

const OUTPUT_PINS = [2, 3, 4, 5, 6, 7, 8, 9];
const BUTTON_PINS = [10, 11, 12, 13, 14, 26, 27, 28];
const TURN_NS = 500e3; // between two looks at the pseudo-terminal
const LONGEST_GAP_MS = 600; // enough for a hold
const LEAD_MS = 2; // how far emulated time may run ahead of real time

const settings = JSON.parse(process.argv[2]);
const report = (event) => process.stdout.write(`${JSON.stringify(event)}\n`);

/** Returns 0 instead of waiting. A board, too, drops replies that nobody reads. */
function withoutBlocking(transfer, buffer) {
  try {
    return transfer(settings.portFd, buffer);
  } catch (error) {
    if (error.code === "EAGAIN") return 0;
    throw error;
  }
}

const probes = OUTPUT_PINS.map(
  (_, index) =>
    new Probe((ns, data) => report({ event: "latched", t: ns / 1e9, output: index + 1, data: data.toString("hex") })),
);
const emulator = await import(pathToFileURL(settings.emulator));
const processor = settings.board === "pico" ? new Rp2040(emulator, readFileSync(settings.bootRom)) : new Rp2350(emulator);
const pico = new Pico(emulator, processor, {
  flashPath: settings.flash,
  id: Buffer.from(settings.id, "hex"),
  restarted: settings.restarted,
  probes: new Map(OUTPUT_PINS.map((pin, index) => [pin, probes[index]])),
  onReady: (usbStrings) => report({ event: "ready", ...usbStrings }),
  onData: (data) => withoutBlocking(writeSync, data),
  onFlashWrite: (address, data) => report({ event: "flash", address, data: data.toString("hex") }),
});

let running = true;
const pressed = new Set(settings.pressed);
// Each change waits until as much emulated time has passed as real time lay before it. Otherwise a slow emulator
// would take a press for a bounce.
const changes = [];
let [heardMs, changedNs] = [-Infinity, 0];
createInterface(process.stdin)
  .on("line", (line) => {
    const gapMs = Math.min(performance.now() - heardMs, LONGEST_GAP_MS);
    heardMs = performance.now();
    changes.push({ ...JSON.parse(line), gapNs: gapMs * 1e6 });
  })
  .on("close", () => (running = false));

function driveButtons() {
  if (changes.length && pico.ns >= changedNs + changes[0].gapNs) {
    const { button, down } = changes.shift();
    changedNs = pico.ns;
    if (down) pressed.add(button);
    else pressed.delete(button);
    report({ event: "button", t: pico.ns / 1e9, button, down });
  }
  for (const [index, pin] of BUTTON_PINS.entries()) pico.setButton(pin, pressed.has(index + 1));
}

process.stdout.on("error", () => (running = false));

const input = Buffer.alloc(4096);
const startMs = performance.now();
let dueMs = startMs;
while (running && !pico.inBootsel && !pico.restarting) {
  if (pico.room) pico.send(input.subarray(0, withoutBlocking(readSync, input.subarray(0, pico.room))));
  driveButtons();
  pico.run(TURN_NS);
  // Never faster than life, and no hurry to make up for lost time.
  const nowMs = performance.now();
  dueMs = Math.max(dueMs + TURN_NS / 1e6, nowMs);
  await (dueMs > nowMs + LEAD_MS ? setTimeout(dueMs - nowMs) : setImmediate());
}

const realS = (performance.now() - startMs) / 1e3;
if (settings.vcd) writeFileSync(settings.vcd, toVcd(probes, pico.ns));
const quietS = Math.max(...probes.map((probe) => probe.longestQuietNs(pico.ns))) / 1e9;
report({ event: "stopped", emulatedS: pico.ns / 1e9, realS, quietS });
if (pico.inBootsel) report({ event: "bootsel" });
if (pico.restarting) report({ event: "restart" });
process.stdin.destroy();
