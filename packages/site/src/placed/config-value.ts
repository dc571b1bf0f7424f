/** A value in a config file that knows where it is written, so that a finding or an edit can point at it. */
export interface ConfigValue {
  /** A text, a number or a boolean, if it is one and can be known. */
  readonly value: string | number | boolean | undefined
  /** The same, if it is a text. */
  readonly text: string | undefined
  /** Whether the config has it at all. */
  readonly isSet: boolean
  /** Whether code or a tag makes it. Its value may be known all the same. */
  readonly isComputed: boolean
  /** The items of a list. What is computed in place of a list is its own only item. */
  readonly items: readonly ConfigValue[]
  /** The fields of a mapping. */
  readonly fields: ReadonlyMap<string, ConfigValue>
  /** If it calls a function of a package, as `theme({ … })` does, that package and the arguments. */
  readonly call: { from: string; args: readonly ConfigValue[] } | undefined
  /** The value at a path of keys. If there is none, it is not set, and has nothing in it. */
  at(...keys: readonly string[]): ConfigValue
}

/** Some characters of a config file. */
export interface ConfigPlace {
  file: string
  syntax: 'yaml' | 'toml' | 'json' | 'js' | 'lines'
  start: number
  end: number
  /** The last item or field of a list or mapping, with its key. */
  last?: { start: number; end: number } | undefined
}

interface Parts {
  kind: PlacedValue['kind']
  place: ConfigPlace
  value?: unknown
  isComputed?: boolean
  /** Whether a mapping may have further fields. */
  isOpen?: boolean
  items?: readonly PlacedValue[]
  fields?: ReadonlyMap<string, PlacedValue>
  call?: ConfigValue['call']
}

/** What the readers make. Profiles see it as a `ConfigValue`. */
export class PlacedValue implements ConfigValue {
  readonly kind: 'scalar' | 'list' | 'mapping' | 'unknown' | 'unset'
  /** Its own characters, or else those of the nearest thing around it. */
  readonly place: ConfigPlace
  readonly value: ConfigValue['value']
  readonly isComputed: boolean
  readonly items: readonly PlacedValue[]
  readonly fields: ReadonlyMap<string, PlacedValue>
  readonly call: ConfigValue['call']
  private readonly isOpen: boolean

  constructor({ kind, place, value, isComputed, isOpen, items, fields, call }: Parts) {
    this.kind = kind
    this.place = place
    this.value = /^(?:string|number|boolean)$/.test(typeof value)
      ? (value as ConfigValue['value'])
      : undefined
    this.isComputed = isComputed ?? kind === 'unknown'
    this.isOpen = isOpen ?? kind === 'unknown'
    this.items = items ?? (kind === 'unknown' ? [this] : [])
    this.fields = fields ?? new Map()
    this.call = call
  }

  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined
  }

  get isSet(): boolean {
    return this.kind !== 'unset'
  }

  at(...[key, ...keys]: readonly string[]): PlacedValue {
    if (key === undefined) return this
    const field = this.fields.get(key)
    return (
      field?.at(...keys) ?? new PlacedValue({ kind: this.isOpen ? 'unknown' : 'unset', place: this.place })
    )
  }
}

/** A value that a profile has handed back. */
export function asPlaced(value: ConfigValue): PlacedValue {
  if (value instanceof PlacedValue) return value
  throw new TypeError("markmoor: a profile must take a config's values from context.readPlaced.")
}
