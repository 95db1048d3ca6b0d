// What is special to rp2040js's RP2040: how it reaches its flash chip, how it boots, and when it sleeps.

const FLASH_ADDRESS = 0x10000000;
const INITIAL_STACK = 0x20042000;
const SSI = 0x18000;
const SSI_DATA = 0x60;
const IO_QSPI = 0x40018;
const CHIP_SELECT_CONTROL = 0x0c;
const FORCED_LOW = 2;
const WATCHDOG = 0x40058;
const BOOT2_BYTES = 252;

function connectFlash(chip, flash) {
  const ssi = chip.peripherals[SSI];
  const pins = chip.peripherals[IO_QSPI];
  const [readSsi, writeSsi] = [ssi.readUint32.bind(ssi), ssi.writeUint32.bind(ssi)];
  const readPins = pins.readUint32.bind(pins);
  let control = 0;
  let answers = [];
  pins.readUint32 = (offset) => (offset === CHIP_SELECT_CONTROL ? control : readPins(offset));
  pins.writeUint32 = (offset, value) => {
    if (offset !== CHIP_SELECT_CONTROL) return;
    control = value;
    answers = [];
    flash.select(((value >> 8) & 3) === FORCED_LOW);
  };
  ssi.writeUint32 = (offset, value) => {
    if (offset === SSI_DATA && flash.selected) answers.push(flash.exchange(value));
    writeSsi(offset, value);
  };
  ssi.readUint32 = (offset) => (offset === SSI_DATA && answers.length ? answers.shift() : readSsi(offset));
}

/** The boot ROM's check, a CRC-32/MPEG-2. */
function hasBoot2(bytes) {
  let crc = -1;
  for (const byte of bytes.subarray(0, BOOT2_BYTES)) {
    crc ^= byte << 24;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc < 0 ? 0x04c11db7 : 0);
  }
  return crc === bytes.readInt32LE(BOOT2_BYTES);
}

/** An RP2040, as `Pico` needs it. */
export class Rp2040 {
  constructor(rp2040js, bootRom) {
    this.chip = new rp2040js.RP2040();
    this.chip.loadBootrom(new Uint32Array(Uint8Array.from(bootRom).buffer));
    this.core = this.chip.core;
    this.watchdog = this.chip.peripherals[WATCHDOG];
  }

  /** Returns false if it stays in BOOTSEL. */
  boot(flash) {
    connectFlash(this.chip, flash);
    // The ROM reads flash by registers that rp2040js lacks, so make its check and start where it would: at boot2.
    Object.assign(this.core, { SP: INITIAL_STACK, LR: 0, PC: FLASH_ADDRESS });
    return hasBoot2(flash.bytes);
  }

  hasPendingInterrupt() {
    return this.core.pendingInterrupts & this.core.enabledInterrupts;
  }
}
