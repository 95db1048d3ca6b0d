// The shapes that Home Assistant and the integration hand to the card.

/**
 * @typedef {{ state: string, attributes: Record<string, any> }} State
 * @typedef {object} Hass
 * @property {Record<string, State>} states
 * @property {Record<string, { platform?: string, translation_key?: string } | undefined>} entities
 * @property {string} language
 * @property {any} connection
 * @property {(domain: string, action: string, data: object) => Promise<unknown>} callService
 * @property {(message: object) => Promise<any>} callWS
 * @property {(state: State) => string} formatEntityState
 *
 * @typedef {{ name: string, former_names: string[], sample: string, has_shape?: boolean, may_use?: boolean }} Item
 * @typedef {{ kind: string, singular: string, items: Item[] }} Kind A kind of the library, such as presets.
 * @typedef {{ entity_id: string, name: string }} SceneName
 * @typedef {{ name: string, settings: Record<string, unknown> }} Call An effect with its settings.
 *
 * @typedef {object} Setting
 * @property {string} name
 * @property {string} label
 * @property {string} type
 * @property {number} [least]
 * @property {number} [most]
 * @property {string[]} [choices]
 * @property {() => Hass["states"]} [states] The entities to suggest.
 * @typedef {object} Catalogue What can be picked and tuned.
 * @property {{ name: string, kind: string, description: string, settings: string[], is_playlist: boolean }[]} effects
 * @property {Setting[]} settings
 * @property {Record<string, string>} hints What each setting takes, in words.
 * @property {{ name: string, colours: number[][], positions: number[] }[]} palettes
 * @property {string[]} presets
 * @property {number} most_palette_colours
 * @property {{ examples: Record<string, string>, names: string[], functions: string[] }} formulas
 *
 * @typedef {{ text: string, line?: number, column?: number }} Problem Why an item can't be saved.
 * @typedef {object} ItemEditor
 * @property {HTMLElement} element
 * @property {() => object | Promise<object | undefined>} fields Those of the kind's save action, but the name.
 * @property {() => object | undefined} [toSave] The file to save, if `fields` gives what the server read from it.
 * @property {(problem?: Problem) => void} [mark] Shows where a problem lies.
 * @property {() => void} [goToMark]
 * @property {(fields: any) => object | undefined} [focused] The part to preview, in place of the whole.
 * @typedef {object} Opening
 * @property {Hass} hass
 * @property {Catalogue} catalogue
 * @property {string} [name] A new item has no name and no fields.
 * @property {any} [fields]
 * @property {() => void} onChange
 * @property {(name: string) => void} suggestName For a new item. It never replaces a name that was typed.
 * @property {() => void} onFocus To be called when `focused` would give something else.
 * @typedef {(opening: Opening) => ItemEditor | Promise<ItemEditor>} OpenEditor
 *
 * @typedef {{ id: string, name: string, output: number, pixels: number }} Chain
 * @typedef {{ chain: string, low: number, high: number, backwards: boolean }} Run
 * @typedef {{ kind: "grid" | "ring" | "map", extent: number[], places: string }} Shape See `describe_shape`.
 * @typedef {{ key: string, light?: string, shape?: Shape }} Light
 * @typedef {Light & { id?: string, name: string, splitFrom?: string, parts: any[] }} Segment
 * @typedef {{ key: string, index: number }} Selection A run, by its segment and its place among the parts.
 * @typedef {Light & { segments: string[] }} Group
 * @typedef {{ id: string, name: string, chains: Chain[], segments: Segment[], groups: Group[] }} Bridge
 */

export {};
