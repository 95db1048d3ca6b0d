// The shapes that Home Assistant and the integration hand to the card.

/**
 * @typedef {{ state: string, attributes: Record<string, any> }} State
 * @typedef {{ platform?: string, translation_key?: string, area_id?: string, device_id?: string, hidden?: boolean }} Entity
 * @typedef {object} Hass
 * @property {Record<string, State>} states
 * @property {Record<string, Entity | undefined>} entities
 * @property {Record<string, { area_id?: string } | undefined>} devices
 * @property {Record<string, { name: string } | undefined>} areas
 * @property {{ id: string, is_admin: boolean }} [user]
 * @property {string} dockedSidebar
 * @property {string} language
 * @property {any} connection
 * @property {(domain: string, action: string, data: object) => Promise<unknown>} callService
 * @property {(message: object) => Promise<any>} callWS
 * @property {(method: string, path: string, body: object) => Promise<unknown>} callApi
 * @property {(path: string, options: RequestInit) => Promise<Response>} fetchWithAuth
 * @property {(state: State) => string} formatEntityState
 *
 * @typedef {{ name: string, former_names: string[], sample: string, has_shape?: boolean, may_use?: boolean }} Item
 * @typedef {{ kind: string, singular: string, may_change: boolean, items: Item[] }} Kind A kind of the library, such as presets.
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
 * @typedef {object} Catalogue What can be picked and tuned. A `name` is for the server, and a `label` for the user.
 * @property {{ name: string, label: string, kind: string, description: string, settings: string[], is_playlist: boolean }[]} effects
 * @property {Setting[]} settings
 * @property {Record<string, string>} hints What each setting takes, in words.
 * @property {{ name: string, label: string, colours: number[][], positions: number[] }[]} palettes
 * @property {string[]} presets
 * @property {number} most_palette_colours
 * @property {{ examples: Record<string, string>, names: string[], functions: string[] }} formulas
 *
 * @typedef {{ text: string, line?: number, column?: number }} Problem Why an item can't be saved.
 * @typedef {object} ItemEditor
 * @property {HTMLElement} element
 * @property {() => object | Promise<object | undefined>} fields Those of the kind's save action, but the name.
 * @property {() => object} [state] What opens the editor again as it is, given as `fields`. The browser keeps it.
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
 * @typedef {Light & { id: string, name: string, segments: string[] }} Group
 * @typedef {{ id: string, name: string, loaded: boolean, available: boolean, revision?: string }} BridgeState
 * @typedef {BridgeState & { chains: Chain[], segments: Segment[], groups: Group[] }} Bridge
 * @typedef {{ chain?: string, output?: string, low: number, high: number, backwards?: boolean }} Source
 *   A run on a bridge's output, or without one a gap.
 *
 * @typedef {object} Lamp A segment or a group that has an entity.
 * @property {string} id
 * @property {string} light Its entity id.
 * @property {string} name
 * @property {Shape} [shape]
 * @property {number} count Its pixels, without gaps.
 * @property {number} [centre]
 * @property {boolean} isGroup
 * @property {boolean} [read_only] Whether the user may not control it.
 * @property {Bridge} bridge
 * @property {(Segment & { bridge: Bridge })[]} members
 * @property {Source[]} sources
 *
 * @typedef {Record<string, any> & { outputs: number[], bridgeOutputs?: string[] }} Options The card's.
 * @typedef {object} Scene What a view shows.
 * @property {Hass} hass
 * @property {Options} options
 * @property {boolean} isPanel
 * @property {boolean} open
 * @property {boolean} active Whether it is on screen, and connected.
 * @property {Bridge[]} bridges
 * @property {Map<string, Lamp>} lights By entity id.
 * @property {Lamp} [light] The one that the view is about.
 * @property {Kind[]} kinds
 * @property {Kind[]} changeableKinds
 * @property {{ name: string, text: string }[]} presets
 * @property {(place: string, light?: Lamp) => { key: string, icon?: string }[]} offered The views that can be opened.
 */

export {};
