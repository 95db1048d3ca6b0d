// Gives rp2040js's PIO state machines their timing: as shipped, they ignore clock dividers and delays.
//
// For speed the machines run in slices, a little behind the CPU, and catch up before any access to their registers.
// Every edge still gets its exact cycle. The DMA refills a FIFO later than on the chip, never sooner.

const SLICE_NS = 10e3; // a full FIFO lasts 40 µs at 800 kbit/s
const HIGH = 1; // GPIOPinState.High
const [FIRST_FIFO, LAST_FIFO] = [0x10, 0x1c];

class ClockedMachine {
  /** The cycle of the system clock at which the next instruction runs. */
  #cycle = 0;

  constructor(chip, pio, machine, probeAt) {
    Object.assign(this, { chip, pio, machine, probeAt });
  }

  restartCount() {
    this.#cycle = 0;
  }

  runUntil(lastCycle, cycleNs) {
    const { chip, pio, machine, probeAt } = this;
    const divider = machine.clockDivInt;
    // `set` and `mov` drive one pin, unless `set` drives a clock.
    const { setBase, outBase } = machine;
    const isClocked = setBase !== outBase;
    let cycle = this.#cycle;
    if (machine.clockDivFrac) throw new Error("Fractional PIO clock dividers are not emulated");
    while (cycle <= lastCycle && machine.enabled && !machine.waiting) {
      const before = pio.pinValues;
      machine.cycles = 0;
      machine.step();
      for (let changed = before ^ pio.pinValues; changed; changed &= changed - 1) {
        const pin = 31 - Math.clz32(changed & -changed);
        // Through the pin's function and direction, as a strip would see it.
        const [ns, high] = [Math.round(cycle * cycleNs), chip.gpio[pin].value === HIGH];
        probeAt[pin]?.see(ns, high, isClocked);
        if (isClocked && high && pin === setBase) probeAt[outBase]?.clock(ns);
      }
      cycle += machine.cycles * divider;
    }
    // One that stands still goes on a tick after whatever frees it.
    this.#cycle = machine.enabled && !machine.waiting ? cycle : Math.max(cycle, lastCycle + divider);
  }
}

/** Takes over both PIO blocks. `probes` maps pins to probes. Returns a function that brings them up to date. */
export function clockPio(chip, probes) {
  const probeAt = chip.gpio.map((_, pin) => probes.get(pin));
  const machines = chip.pio.flatMap((pio) => pio.machines.map((each) => new ClockedMachine(chip, pio, each, probeAt)));
  let caughtUpNs = -1;

  function catchUp() {
    if (caughtUpNs === chip.clock.nanos) return;
    caughtUpNs = chip.clock.nanos;
    const cycleNs = 1e9 / chip.clkSys;
    const lastCycle = Math.floor(caughtUpNs / cycleNs);
    for (const machine of machines) machine.runUntil(lastCycle, cycleNs);
  }

  for (const pio of chip.pio) {
    const read = pio.readUint32.bind(pio);
    const write = pio.writeUint32.bind(pio);
    pio.run = () => {};
    pio.readUint32 = (offset) => (catchUp(), read(offset));
    pio.writeUint32 = (offset, value) => {
      catchUp();
      write(offset, value);
      if (offset >= FIRST_FIFO && offset <= LAST_FIFO) return;
      // The CPU can set a pin too, by having a machine execute an instruction.
      for (const [pin, probe] of probes) probe.see(Math.round(chip.clock.nanos), chip.gpio[pin].value === HIGH, true);
    };
  }
  // Cycles are counted as if the clock had always had its present rate.
  chip.addClockListener(() => machines.forEach((machine) => machine.restartCount()));

  const slice = chip.clock.createAlarm(() => {
    catchUp();
    slice.schedule(SLICE_NS);
  });
  slice.schedule(SLICE_NS);
  return catchUp;
}
