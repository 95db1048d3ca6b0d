// A Pico around an emulated chip: its flash chip, a USB host, and probes on its pins.
import { FlashChip } from "./flash.mjs";
import { clockPio } from "./pio.mjs";

const ASKED_FOR = 2; // the watchdog's reason for a restart
// A cautious pace for a full-speed bus, which carries a packet of 64 bytes in 53 µs at best.
const USB_PACKET_US = 100;

function fail(message) {
  throw new Error(`The firmware has crashed: ${message}`);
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
  #processor;
  #chip;
  #serial;
  #ready = false;
  #catchUp;
  inBootsel = false;
  restarting = false;

  /** `processor` is an `Rp2040` or an `Rp2350`, and `rp2040js` the emulator that it is from. */
  constructor(rp2040js, processor, { flashPath, id, restarted, probes, onReady, onData, onFlashWrite }) {
    const { chip, core, watchdog } = (this.#processor = processor);
    this.#chip = chip;
    const ignore = () => {};
    chip.logger = { debug: ignore, info: ignore, warn: ignore, error: (_, message) => fail(message) };
    chip.onBreak = () => fail(`a breakpoint at 0x${core.PC.toString(16)}`);
    watchdog.onWatchdogTrigger = () => {
      if (watchdog.reason !== ASKED_FOR) fail("the watchdog has fired");
      this.restarting = true;
    };

    const onWrite = (address, data) => {
      // A chip that takes commands can't be read as memory, so a firmware that tries gets nonsense.
      if (chip.flash[0] || chip.flash[1]) chip.flash.fill(0);
      onFlashWrite(address, data);
    };
    const flash = new FlashChip(flashPath, { id, clock: chip.clock, onWrite });
    chip.flash.set(flash.bytes);
    if (restarted) watchdog.reason = ASKED_FOR;
    this.inBootsel = !processor.boot(flash);
    this.#catchUp = clockPio(chip, probes);

    chip.usbCtrl.readDelayMicroseconds = USB_PACKET_US;
    this.#serial = new rp2040js.USBCDC(chip.usbCtrl);
    this.#serial.onSerialData = onData;
    this.#serial.onDeviceConnected = () =>
      readUsbStrings(chip.usbCtrl, rp2040js, (strings) => {
        this.#ready = true;
        onReady(strings);
      });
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

  /** An active contact or sensor drives its pin against the pull that the firmware has chosen. */
  setButton(pin, active) {
    const gpio = this.#chip.gpio[pin];
    const level = active !== gpio.pullupEnabled;
    if (level !== gpio.rawInputValue) gpio.setInputValue(level);
  }

  run(durationNs) {
    const chip = this.#chip;
    const { clock } = chip;
    const { core } = this.#processor;
    const endNs = clock.nanos + durationNs;
    while (clock.nanos < endNs && !this.restarting) {
      // rp2040js sleeps through an interrupt that was already pending at WFI; the chip doesn't.
      if (core.waiting && !this.#processor.hasPendingInterrupt()) {
        clock.tick(clock.nanosToNextAlarm);
      } else {
        core.waiting = false;
        clock.tick((core.executeInstruction() * 1e9) / chip.clkSys);
      }
    }
    this.#catchUp();
  }
}
