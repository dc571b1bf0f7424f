import { isRecord } from './checks.js'

/** How many results are kept. A chat renders one message many times, and seldom goes back far. */
const KEPT = 64

const numbers = new WeakMap<object, number>()
let count = 0

/** Keeps what was made from some options, for an app that gives equal ones in a new object for each render. */
export class ByOptions<Made> {
  readonly #made = new Map<string, Made>()

  /** What `make` gave when it was last called for these objects of options. It must keep copies, and not them. */
  get(layers: readonly unknown[], make: () => Made): Made {
    // These belong to one site or page, and may be large.
    if (layers.some((layer) => isRecord(layer) && (layer.site || layer.slugger))) return make()
    const key = layers
      .map((layer) => (isRecord(layer) ? entriesKey(layer, optionKey) : valueKey(layer)))
      .join(';')
    const made = this.#made.get(key) ?? make()
    this.#made.set(key, made)
    if (this.#made.size > KEPT) this.#made.delete(this.#made.keys().next().value as string)
    return made
  }

  /** Forgets all. */
  clear(): void {
    this.#made.clear()
  }
}

/** An option that is a table or a list may have been changed in place. */
function optionKey(value: unknown): string {
  return valueKey(value) + (typeof value === 'object' && value ? `{${entriesKey(value, valueKey)}}` : '')
}

function entriesKey(holder: object, keyOf: (value: unknown) => string): string {
  let key = ''
  for (const [name, value] of Object.entries(holder)) key += `${valueKey(name)}${keyOf(value)},`
  return key
}

/** Objects and functions are known by their identity. */
function valueKey(value: unknown): string {
  if (typeof value === 'string') return `"${value.length}"${value}`
  if (Object(value) !== value) return String(value)
  if (!numbers.has(value as object)) numbers.set(value as object, count++)
  return `#${numbers.get(value as object)}`
}
