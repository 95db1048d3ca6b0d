// What is special to rp2350js's RP2350: its id, its clock, how it reaches its flash chip, and how it boots.

const PLL_SYS = 0x40050;
const PLL_POST_DIVIDERS = 0x0c;
const QMI = 0x400d0;
const [DIRECT_CSR, DIRECT_TX, DIRECT_RX] = [0x00, 0x04, 0x08];
const ASSERT_CS0N = 1 << 2;
const RX_EMPTY = 1 << 16;
const NO_PUSH = 1 << 20;
const OTP_DATA = [0x40130, 0x40138]; // with error correction, plain and guarded
const ROM_END = 0x10000000;
const [SBCS_REGISTER, SBCS_IMMEDIATE, ALL_ONES] = [0xeb70, 0xf170, 0x30ff];
const [BXNS, BXNS_MASK] = [0x4704, 0xff87];
const LONGEST_BOOT_NS = 1e9;

function connectFlash(qmi, flash) {
  const [read, write] = [qmi.readUint32.bind(qmi), qmi.writeUint32.bind(qmi)];
  const answers = [];
  qmi.writeUint32 = (offset, value) => {
    if (offset === DIRECT_CSR) flash.select(Boolean(value & ASSERT_CS0N));
    if (offset === DIRECT_TX && !(value & NO_PUSH)) answers.push(flash.exchange(value));
    write(offset, value);
  };
  qmi.readUint32 = (offset) => {
    if (offset === DIRECT_RX) return answers.shift() ?? 0;
    return offset === DIRECT_CSR && answers.length ? read(offset) & ~RX_EMPTY : read(offset);
  };
}

/** The id is in the first four rows of the one-time memory, least significant first. */
function setId(chip, id) {
  const rows = Buffer.from(id).reverse();
  for (const otp of OTP_DATA.map((address) => chip.peripherals[address])) {
    const read = otp.readUint32.bind(otp);
    otp.readUint32 = (offset) => (offset < rows.length ? rows.readUInt32LE(offset) : read(offset));
  }
}

/** rp2350js stays at 125 MHz, whatever the PLL is set to. */
function followPll(chip) {
  const pll = chip.peripherals[PLL_SYS];
  const write = pll.writeUint32.bind(pll);
  const listeners = [];
  chip.addClockListener = (listener) => listeners.push(listener);
  pll.writeUint32 = (offset, value) => {
    write(offset, value);
    if (offset !== PLL_POST_DIVIDERS) return;
    chip.clkSys = pll.foutpostdiv;
    for (const listener of listeners) listener();
  };
}

/** Makes a PIO state machine step a whole instruction, as rp2040js's do, so that `pio.mjs` can clock it. */
function stepByInstruction(machine) {
  const tick = machine.step.bind(machine);
  Object.defineProperties(machine, {
    clockDivInt: { get: () => machine.clockDiv >> 8 },
    clockDivFrac: { get: () => machine.clockDiv & 0xff },
  });
  machine.step = () => {
    machine.curClockPhase = machine.clockDiv - 256;
    machine.remainingDelay = 0;
    tick();
    machine.cycles = 1 + machine.remainingDelay;
  };
}

/** rp2350js loses the borrow of a 32-bit SBCS that subtracts 0xffffffff, as a comparison with UINT64_MAX does. */
function mendBorrow(chip, core) {
  const execute = core.executeInstruction.bind(core);
  const subtractsAllOnes = (address) => {
    const first = chip.readUint16(address);
    if ((first & 0xfff0) === SBCS_IMMEDIATE) return (chip.readUint16(address + 2) & 0x70ff) === ALL_ONES;
    return (first & 0xfff0) === SBCS_REGISTER && core.regs.r[chip.readUint16(address + 2) & 0x70ff] === 0xffffffff;
  };
  core.executeInstruction = () => {
    const borrows = !core.regs.C && subtractsAllOnes(core.PC & ~1);
    const cycles = execute();
    if (borrows) core.regs.C = false;
    return cycles;
  };
}

/** An RP2350, as `Pico` needs it. Only its first Arm core runs. */
export class Rp2350 {
  constructor(rp2350js) {
    this.chip = new rp2350js.RP2350({ coreArch: "arm" });
    this.core = this.chip.core0;
    this.watchdog = this.chip.watchdog;
    this.watchdog.timer.frequency = 1e6; // rp2350js has the RP2040's erratum, which counts twice
    mendBorrow(this.chip, this.core);
    followPll(this.chip);
    for (const pio of this.chip.pio) pio.machines.forEach(stepByInstruction);
  }

  /** Runs the boot ROM. Returns false if it stays in BOOTSEL. */
  boot(flash) {
    const { chip, core } = this;
    connectFlash(chip.peripherals[QMI], flash);
    setId(chip, flash.id);
    while (core.PC < ROM_END) {
      // BOOTSEL is the ROM's only non-secure code, which rp2350js can't run.
      if ((chip.readUint16(core.PC & ~1) & BXNS_MASK) === BXNS) return false;
      if (chip.clock.nanos > LONGEST_BOOT_NS) throw new Error(`The boot ROM hangs at 0x${core.PC.toString(16)}`);
      chip.clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
    }
    return true;
  }

  hasPendingInterrupt() {
    const { nvicPending, nvicEnabled } = this.core.ppb();
    return (nvicPending[0] & nvicEnabled[0]) | (nvicPending[1] & nvicEnabled[1]);
  }
}
