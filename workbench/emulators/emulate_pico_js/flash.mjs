// A serial NOR flash chip like the Pico's W25Q16JV, kept in a file. Neither emulator has one that can be written.
//
// While the chip erases or programs, the file holds a random mix of the old and the new bits. So killing the emulator
// does to the flash what a power cut does.
import { randomBytes } from "node:crypto";
import { openSync, readFileSync, writeSync } from "node:fs";

const PAGE_PROGRAM = 0x02;
const READ_DATA = 0x03;
const READ_STATUS = 0x05;
const WRITE_ENABLE = 0x06;
const SECTOR_ERASE = 0x20;
const READ_UNIQUE_ID = 0x4b;

const PAGE_BYTES = 256;
const SECTOR_BYTES = 4096;
// The datasheet's typical times. The first sector takes its longest, so that every update meets that too.
const PROGRAM_NS = 0.4e6;
const ERASE_NS = 45e6;
const LONGEST_ERASE_NS = 400e6;

/** The chip, as its serial pins see it. */
export class FlashChip {
  #fd;
  #command = null;
  #writeEnabled = false;
  #busy = false;

  /** `onWrite` hears of each erase and program as it begins. */
  constructor(path, { id, clock, onWrite }) {
    Object.assign(this, { id, clock, onWrite });
    this.#fd = openSync(path, "r+");
    this.bytes = readFileSync(path);
  }

  get selected() {
    return this.#command !== null;
  }

  select(selected) {
    if (selected === this.selected) return;
    if (!selected) this.#finish();
    this.#command = selected ? [] : null;
  }

  /** Takes a byte, and returns the one that goes back meanwhile. */
  exchange(byte) {
    if (!this.selected) return 0;
    const index = this.#command.push(byte & 0xff) - 1;
    const [kind] = this.#command;
    if (kind === READ_STATUS) return Number(this.#busy) | (this.#writeEnabled << 1);
    if (this.#busy) throw new Error(`The firmware sent the flash command 0x${kind.toString(16)} while it was busy`);
    if (kind === READ_DATA && index >= 4) return this.bytes[(this.#address + index - 4) % this.bytes.length];
    // The id follows the command's own byte and four dummies.
    return kind === READ_UNIQUE_ID ? (this.id[index - 5] ?? 0) : 0;
  }

  get #address() {
    const [, high, middle, low] = this.#command;
    return ((high << 16) | (middle << 8) | low) % this.bytes.length;
  }

  #finish() {
    const [kind] = this.#command;
    if (kind === WRITE_ENABLE) this.#writeEnabled = true;
    if (!this.#writeEnabled) return;
    if (kind === SECTOR_ERASE && this.#command.length === 4) {
      const address = this.#address - (this.#address % SECTOR_BYTES);
      this.#write(address, Buffer.alloc(SECTOR_BYTES, 0xff), address ? ERASE_NS : LONGEST_ERASE_NS);
    } else if (kind === PAGE_PROGRAM && this.#command.length > 4) {
      const address = this.#address - (this.#address % PAGE_BYTES);
      const page = Buffer.from(this.bytes.subarray(address, address + PAGE_BYTES));
      // Programming only clears bits, and wraps at the page's end.
      for (const [index, byte] of this.#command.slice(4).entries()) page[(this.#address + index) % PAGE_BYTES] &= byte;
      this.#write(address, page, PROGRAM_NS);
    }
  }

  #write(address, data, durationNs) {
    const torn = randomBytes(data.length).map((mask, at) => (data[at] & mask) | (this.bytes[address + at] & ~mask));
    writeSync(this.#fd, torn, 0, torn.length, address);
    this.#busy = true;
    this.onWrite(address, data);
    const end = () => {
      this.bytes.set(data, address);
      writeSync(this.#fd, data, 0, data.length, address);
      this.#busy = this.#writeEnabled = false;
    };
    this.clock.createAlarm(end).schedule(durationNs);
  }
}
