// The shapes that Home Assistant and the integration hand to the card.

/**
 * @typedef {{ state: string, attributes: Record<string, any> }} State
 * @typedef {object} Hass
 * @property {Record<string, State>} states
 * @property {any} connection
 * @property {(message: object) => Promise<any>} callWS
 *
 * @typedef {{ name: string, former_names: string[], sample: string }} Item
 * @typedef {{ kind: string, singular: string, items: Item[] }} Kind A kind of the library, such as presets.
 * @typedef {{ entity_id: string, name: string }} SceneName
 * @typedef {{ name: string, settings: Record<string, unknown> }} Call An effect with its settings.
 *
 * @typedef {{ id: string, name: string, output: number, pixels: number }} Chain
 * @typedef {{ chain: string, low: number, high: number, backwards: boolean }} Run
 * @typedef {{ key: string, id?: string, name: string, light?: string, splitFrom?: string, parts: any[] }} Segment
 * @typedef {{ key: string, index: number }} Selection A run, by its segment and its place among the parts.
 * @typedef {{ light?: string, segments: string[] }} Group
 * @typedef {{ id: string, name: string, chains: Chain[], segments: Segment[], groups: Group[] }} Bridge
 */

export {};
