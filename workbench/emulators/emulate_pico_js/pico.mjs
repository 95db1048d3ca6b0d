// A Pico around rp2040js's RP2040: its flash chip, a USB host, and probes on its pins.
import { clockPio } from "./pio.mjs";

const FLASH_ADDRESS = 0x10000000;
const INITIAL_STACK = 0x20042000;
const SSI = 0x18000;
const SSI_DATA = 0x60;
const WATCHDOG = 0x40058;
const READ_UNIQUE_ID = 0x4b;
const UF2_BLOCK_BYTES = 512;
// A cautious pace for a full-speed bus, which carries a packet of 64 bytes in 53 µs at best.
const USB_PACKET_US = 100;

function fail(message) {
  throw new Error(`The firmware has crashed: ${message}`);
}

function flash(chip, uf2) {
  for (let block = 0; block < uf2.length; block += UF2_BLOCK_BYTES) {
    const address = uf2.readUInt32LE(block + 12);
    const length = uf2.readUInt32LE(block + 16);
    chip.flash.set(uf2.subarray(block + 32, block + 32 + length), address - FLASH_ADDRESS);
  }
}

/** rp2040js has no flash chip behind its serial interface, so answer the one command that matters. */
function answerUniqueId(ssi, id) {
  const read = ssi.readUint32.bind(ssi);
  const write = ssi.writeUint32.bind(ssi);
  let answer = [];
  ssi.writeUint32 = (offset, value) => {
    // The id follows the command's own byte and four dummies.
    if (offset === SSI_DATA && value === READ_UNIQUE_ID) answer = [0, 0, 0, 0, 0, ...id];
    write(offset, value);
  };
  ssi.readUint32 = (offset) => (offset === SSI_DATA && answer.length ? answer.shift() : read(offset));
}

/** Asks for the product's name and its serial number, as a host does. rp2040js's own host doesn't. */
function readUsbStrings(usb, { createSetupPacket, DataDirection, DescriptorType, SetupRequest }, onRead) {
  const ask = (type, index) =>
    usb.sendSetupPacket(
      createSetupPacket({
        dataDirection: DataDirection.DeviceToHost,
        type: 0,
        recipient: 0,
        bRequest: SetupRequest.GetDescriptor,
        wValue: (type << 8) | index,
        wIndex: 0,
        wLength: 255,
      }),
    );
  const text = (descriptor) => Buffer.from(descriptor.subarray(2, descriptor[0])).toString("utf16le");
  const serialHost = usb.onEndpointWrite;
  // Resumed by each answer on endpoint 0, the first being that to the serial host's last request.
  const dialogue = (function* () {
    const device = yield ask(DescriptorType.Device, 0);
    const product = text(yield ask(DescriptorType.String, device[15]));
    const serialNumber = text(yield ask(DescriptorType.String, device[16]));
    usb.onEndpointWrite = serialHost;
    onRead({ product, serialNumber });
  })();
  usb.onEndpointWrite = (endpoint, data) => (endpoint ? serialHost(endpoint, data) : dialogue.next(data));
}

export class Pico {
  #chip;
  #serial;
  #ready = false;
  #catchUp;

  constructor(rp2040js, { uf2, bootRom, id, probes, onReady, onData }) {
    const chip = (this.#chip = new rp2040js.RP2040());
    const ignore = () => {};
    chip.logger = { debug: ignore, info: ignore, warn: ignore, error: (_, message) => fail(message) };
    chip.onBreak = () => fail(`a breakpoint at 0x${chip.core.PC.toString(16)}`);
    chip.peripherals[WATCHDOG].onWatchdogTrigger = () => fail("the watchdog has fired");

    chip.loadBootrom(new Uint32Array(Uint8Array.from(bootRom).buffer));
    flash(chip, uf2);
    answerUniqueId(chip.peripherals[SSI], id);
    this.#catchUp = clockPio(chip, probes);

    chip.usbCtrl.readDelayMicroseconds = USB_PACKET_US;
    this.#serial = new rp2040js.USBCDC(chip.usbCtrl);
    this.#serial.onSerialData = onData;
    this.#serial.onDeviceConnected = () =>
      readUsbStrings(chip.usbCtrl, rp2040js, (strings) => {
        this.#ready = true;
        onReady(strings);
      });

    // The ROM can't read this flash through the serial interface, so start where it would: at boot2.
    chip.core.SP = INITIAL_STACK;
    chip.core.LR = 0;
    chip.core.PC = FLASH_ADDRESS;
  }

  /** Emulated time. */
  get ns() {
    return this.#chip.clock.nanos;
  }

  /** How many bytes `send` can take. */
  get room() {
    const { txFIFO } = this.#serial;
    return this.#ready ? txFIFO.size - txFIFO.itemCount : 0;
  }

  send(data) {
    if (!data.length) return;
    // Only the last byte starts a transfer, so that packets are full.
    for (const byte of data.subarray(0, -1)) this.#serial.txFIFO.push(byte);
    this.#serial.sendSerialByte(data.at(-1));
  }

  run(durationNs) {
    const chip = this.#chip;
    const { clock, core } = chip;
    const endNs = clock.nanos + durationNs;
    while (clock.nanos < endNs) {
      // rp2040js sleeps through an interrupt that was already pending at WFI; the chip doesn't.
      if (core.waiting && !(core.pendingInterrupts & core.enabledInterrupts)) {
        clock.tick(clock.nanosToNextAlarm);
      } else {
        core.waiting = false;
        clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
      }
    }
    this.#catchUp();
  }
}
