// Talking to the integration without ever building a queue.

const RETRY_MS = 1500;

export const decode = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

/** A subscription that asks for the next event only when the browser is ready to draw again. */
export class Stream {
  #connection;
  #onEvent;
  #onLost;
  #wanted = null;
  #session;

  constructor(connection, onEvent, onLost = () => {}) {
    this.#connection = connection;
    this.#onEvent = onEvent;
    this.#onLost = onLost;
  }

  /** Subscribe with this message in place of the last one; with null, to nothing. */
  want(message) {
    if (JSON.stringify(message) === JSON.stringify(this.#wanted)) return;
    this.#wanted = message;
    this.#close();
    for (const [name, listener] of [
      ["ready", this.#reopen],
      ["disconnected", this.#lose],
    ]) {
      this.#connection.removeEventListener(name, listener);
      if (message) this.#connection.addEventListener(name, listener);
    }
    if (message) this.#open();
  }

  // Not at once: Home Assistant's sidebar now unsubscribes a number of the last connection, which could be our new one.
  #reopen = () => {
    this.#close();
    this.#session = { retry: setTimeout(this.#open) };
  };

  // The library's own resubscribing would fail after a restart, until the integration has loaded.
  #open = async () => {
    this.#close();
    if (!this.#connection.connected) return this.#onLost();
    const session = (this.#session = {});
    const receive = (event) => {
      if (session !== this.#session) return;
      requestAnimationFrame(() => session === this.#session && this.#askForNext(event.stream));
      this.#onEvent(event);
    };
    try {
      const message = { ...this.#wanted };
      session.unsubscribe = await this.#connection.subscribeMessage(receive, message, { resubscribe: false });
      if (session !== this.#session) session.unsubscribe().catch(() => {});
    } catch {
      if (session !== this.#session) return;
      session.retry = setTimeout(this.#open, RETRY_MS);
      this.#onLost();
    }
  };

  #askForNext(stream) {
    // This fails only with the connection, and `#lose` hears of that.
    this.#connection.sendMessagePromise({ type: "pixel_chain/card/next", stream }).catch(() => {});
  }

  #lose = () => {
    // Its number will be another subscription's on the next connection, so it must not be unsubscribed.
    if (this.#session) this.#session.unsubscribe = undefined;
    this.#close();
    this.#onLost();
  };

  #close() {
    clearTimeout(this.#session?.retry);
    this.#session?.unsubscribe?.().catch(() => {});
    this.#session = undefined;
  }
}

/** Runs one job at a time. Of those that arrive meanwhile, as from a slider, only the last is run. */
export class Latest {
  busy = false;
  #waiting;
  #onIdle;

  constructor(onIdle = () => {}) {
    this.#onIdle = onIdle;
  }

  async run(job) {
    this.#waiting = job;
    if (this.busy) return;
    this.busy = true;
    try {
      while (this.#waiting) {
        const next = this.#waiting;
        this.#waiting = undefined;
        await next();
      }
    } finally {
      this.busy = false;
    }
    this.#onIdle();
  }
}
