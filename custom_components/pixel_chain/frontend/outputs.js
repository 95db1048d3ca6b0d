// The `outputs` option: what a card shows with it, and the choices that its form offers.

/** @import { Bridge, Hass } from "./types.js" */

import { t } from "./texts.js";

/**
 * Return the bridges with only the chosen chains, and only the groups that lie wholly on those.
 * @template {Bridge} B
 * @param {B[]} bridges
 * @param {{ outputs: number[], bridgeOutputs?: string[] }} options
 * @returns {B[]}
 */
export function onChosenOutputs(bridges, { outputs, bridgeOutputs = [] }) {
  if (!outputs.length && !bridgeOutputs.length) return bridges;
  const limited = bridges.map((bridge) => ({
    ...bridge,
    chains: bridge.chains.filter(
      ({ output }) => outputs.includes(output) || bridgeOutputs.includes(`${bridge.id}/${output}`),
    ),
  }));
  const chains = new Set(limited.flatMap((bridge) => bridge.chains.map(({ id }) => id)));
  const segments = bridges.flatMap((bridge) => bridge.segments);
  const shown = new Set(
    segments.filter(({ parts }) => parts.some(({ chain }) => chains.has(chain))).map(({ id }) => id),
  );
  return limited
    .filter((bridge) => bridge.chains.length)
    .map((bridge) => ({
      ...bridge,
      groups: bridge.groups.filter((group) => group.segments.length && group.segments.every((id) => shown.has(id))),
    }));
}

/**
 * Return a choice for each chain. With several bridges, a value also names the bridge.
 * @param {Hass} hass
 */
export async function outputChoices(hass) {
  /** @type {Promise<() => Promise<void>> | undefined} */
  let subscribed;
  /** @type {{ bridges: Bridge[] }} */
  const { bridges } = await new Promise((resolve, reject) => {
    subscribed = hass.connection.subscribeMessage(resolve, { type: "pixel_chain/card/watch" }, { resubscribe: false });
    subscribed?.catch(reject);
  });
  await (await subscribed)?.();
  return bridges.flatMap((bridge) =>
    bridge.chains.map(({ name, output }) =>
      bridges.length > 1
        ? { value: `${bridge.id}/${output}`, label: t("chain_of_bridge", { name, output, bridge: bridge.name }) }
        : { value: String(output), label: t("chain_on_output", { name, output }) },
    ),
  );
}
