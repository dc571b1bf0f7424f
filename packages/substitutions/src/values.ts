import {
  completeAddresses,
  type Element,
  Fault,
  isRecord,
  locate,
  type Output,
  type Page,
  type Place,
  Suggester,
  squeeze,
} from '#core'

/** What a name stands for. */
export interface Value {
  /** What it is in an address, an argument or code. An image and raw HTML have no such text. */
  text?: string
  /** What it shows. Without this, `text` is inline Markdown. */
  show?: () => Output
  /** Whether `text` is read as blocks where a use is all of its paragraph. */
  isBlocks?: boolean
  /** On which sides the white space beside a use vanishes. */
  trims?: { before: boolean; after: boolean }
  /** Where the page defines it. */
  place?: Place
}

type Table = Readonly<Record<string, unknown>>

/** What a use costs beyond its text, so that values which multiply nothing are stopped too. */
export const USE_COST = 8

/** The page's substitutions. Pass it to `page.state`. */
export const values = (page: Page): Values => new Values(page)

/** The values of the page's definitions, its front matter and the site, in that order of rank. */
export class Values {
  readonly #defined: Record<string, Value> = Object.create(null)
  readonly #given = new Map<string, Value | undefined>()
  readonly #suggesters = new Map<object, Suggester>()
  private readonly expanding = new Map<Value, string>()
  readonly #tables: Table[]
  readonly #byLowerCase = new Map<string, string>()

  constructor(private readonly page: Page) {
    const matter = page.host.frontMatter()
    const own = [member(matter, 'substitutions'), member(member(matter, 'myst'), 'substitutions')]
    this.#tables = [...own, page.settings.substitutions].filter(isRecord)
    for (const table of this.#tables.toReversed())
      for (const name of Object.keys(table)) this.#byLowerCase.set(name.toLowerCase(), name)
  }

  /** The page's own definition of a name so far. */
  definition(name: string): Value | undefined {
    return this.#defined[squeeze(name)]
  }

  /** Defines a name for the whole page. */
  define(name: string, value: Value): void {
    this.#defined[squeeze(name)] = value
    this.#byLowerCase.set(squeeze(name).toLowerCase(), squeeze(name))
  }

  /** The value of a name. As in docutils, the `rst` spelling takes another case when no name is exact. */
  find(written: string, spelling?: string): Value | undefined {
    const name = squeeze(written)
    const exact = this.#defined[name] ?? this.#findGiven(name)
    const other = exact || spelling !== 'rst' ? undefined : this.#byLowerCase.get(name.toLowerCase())
    return other === undefined ? exact : this.find(other)
  }

  /** A known name that is close to an unknown one. */
  suggest(name: string): string | undefined {
    for (const table of [this.#defined, ...this.#tables]) {
      const guess = [this.#nearestKey(table, name), this.#nearestPath(table, name)].find(
        (each) => each !== undefined && this.find(each),
      )
      if (guess !== undefined) return guess
    }
    return undefined
  }

  /** Runs the expansion of a value, and fails if that comes back to the value. */
  expand<Result>(name: string, value: Value, work: () => Result): Result {
    const { expanding } = this
    if (expanding.has(value)) {
      const ring = [...expanding.values(), name].slice([...expanding.keys()].indexOf(value))
      throw new Fault('circular-substitution', `A substitution uses itself: ${ring.join(' → ')}`)
    }
    expanding.set(value, name)
    try {
      return work()
    } finally {
      expanding.delete(value)
    }
  }

  /** Parses a value's Markdown. Paths count from the file that defines it. Faults are there, or else at its first use. */
  parse({ text = '', place }: Value, use: Place): Output {
    const { page } = this
    const blamed = place ?? use
    const source = { ...(place ?? page).source, file: blamed.source.file, locate: () => locate(blamed) }
    return text && page.host.parseInline(text, source)
  }

  /** An element whose addresses count from the file that defines it, wherever it is used. */
  asDefinedAt(element: Element, place: Place): Output {
    return completeAddresses(this.page, [element], place)
  }

  #findGiven(name: string): Value | undefined {
    if (!this.#given.has(name)) {
      const text = this.#tables
        .map((table) => textOf(member(table, name) ?? name.split('.').reduce(member, table)))
        .find((each) => each !== undefined)
      this.#given.set(name, text === undefined ? undefined : { text, isBlocks: text.includes('\n') })
    }
    return this.#given.get(name)
  }

  #nearestPath(table: Table, name: string): string | undefined {
    const path: string[] = []
    let holder: unknown = table
    for (const written of name.split('.')) {
      const key = member(holder, written) === undefined ? this.#nearestKey(holder, written) : written
      if (key === undefined) return undefined
      path.push(key)
      holder = member(holder, key)
    }
    return path.join('.')
  }

  #nearestKey(holder: unknown, key: string): string | undefined {
    if (typeof holder !== 'object' || holder === null) return undefined
    if (!this.#suggesters.has(holder)) this.#suggesters.set(holder, new Suggester(Object.keys(holder)))
    return this.#suggesters.get(holder)?.nearest(key)
  }
}

/** Only what the data itself lists: no `constructor`, and no `length`. */
function member(holder: unknown, key: string): unknown {
  const has = typeof holder === 'object' && holder && Object.prototype.propertyIsEnumerable.call(holder, key)
  return has ? (holder as Table)[key] : undefined
}

function textOf(value: unknown): string | undefined {
  // Some YAML parsers make a date of `2030-01-31`.
  if (value instanceof Date) return value.toJSON()?.replace('T00:00:00.000Z', '')
  return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() : undefined
}
