/** What an expression in a config stands for, as far as its source tells. */
export type Value = string | number | boolean | null | undefined | RegExp | Value[] | Fields | Unknown

/** An object's properties. */
export interface Fields {
  [key: string]: Value
  /** Set if the object may have further properties, which cannot be known. */
  [REST]?: Unknown
}

/** The key under which an object keeps a spread or computed property that cannot be known. */
export const REST: unique symbol = Symbol('rest')

/** A value that only running the config would tell. */
export class Unknown {
  /** The expression as it is written. */
  readonly source: string
  /** What it comes to when no environment variable is set, where nothing else is in doubt. */
  readonly usual: { value: Value } | undefined

  constructor(source: string, usual?: { value: Value }) {
    this.source = source
    this.usual = usual
  }
}

/** Something that a package exports. A default export, like a whole module, has the name `default`. */
export class Imported extends Unknown {
  readonly from: string
  readonly name: string

  constructor(from: string, name: string) {
    super(name === 'default' ? from : name)
    this.from = from
    this.name = name
  }
}

/** A call of a function whose code is not at hand, such as `starlight({ … })`. */
export class Call extends Unknown {
  /** The package that the function is imported from. */
  readonly from: string | undefined
  /** Its exported name, or else the name as written. */
  readonly name: string
  readonly args: readonly Value[]

  constructor(source: string, callee: Unknown, args: readonly Value[]) {
    super(source)
    this.from = callee instanceof Imported ? callee.from : undefined
    this.name = callee instanceof Imported ? callee.name : callee.source
    this.args = args
  }
}

/** Whether a value is an object that is written out. */
export function isFields(value: Value): value is Fields {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype
}

/** The value at a path of keys: `undefined` if it is surely not set, and an `Unknown` if it may be. */
export function valueAt(value: Value, ...path: readonly (string | number)[]): Value {
  return path.reduce<Value>(propertyOf, value)
}

/** The value that holds when no environment variable is set. Any other `Unknown` stays. */
export function usualValue(value: Value): Value {
  return value instanceof Unknown && value.usual ? value.usual.value : value
}

/** A value, if it is usually a text. */
export function knownText(value: Value): string | undefined {
  const usual = usualValue(value)
  return typeof usual === 'string' ? usual : undefined
}

/** What is known of a value, as plain data. An unknown property or item is left out. */
export function knownPart(written: Value): unknown {
  const value = usualValue(written)
  if (value instanceof Unknown) return undefined
  if (Array.isArray(value)) return value.map(knownPart).filter((item) => item !== undefined)
  if (!isFields(value)) return value
  const entries = Object.entries(value).map(([key, each]) => [key, knownPart(each)])
  return Object.fromEntries(entries.filter(([, each]) => each !== undefined))
}

/** Computes from values, if they are known. Doubt about the environment carries over to the result. */
export function derive(
  source: string,
  inputs: readonly Value[],
  compute: (...inputs: Value[]) => Value,
): Value {
  const usual = inputs.map(usualValue)
  if (usual.some((input) => input instanceof Unknown)) return new Unknown(source)
  const result = compute(...usual)
  if (!inputs.some((input) => input instanceof Unknown)) return result
  const value = usualValue(result)
  return new Unknown(source, value instanceof Unknown && !(value instanceof Call) ? undefined : { value })
}

function propertyOf(value: Value, key: string | number): Value {
  if (value instanceof Imported) {
    if (key === 'default') return value
    return new Imported(value.from, value.name === 'default' ? String(key) : `${value.name}.${key}`)
  }
  if (value instanceof Unknown) {
    const source = `${value.source}.${key}`
    if (value.source === 'process.env') return new Unknown(source, { value: undefined })
    return derive(source, [value], (usual) => propertyOf(usual, key))
  }
  if (isFields(value)) {
    if (Object.hasOwn(value, key)) return value[key]
    const rest = value[REST]
    return rest && derive(rest.source, [rest], (usual) => propertyOf(usual, key))
  }
  if (typeof value !== 'string' && !Array.isArray(value)) return undefined
  if (key === 'length') return value.length
  return /^\d+$/.test(String(key)) ? value[Number(key)] : new Unknown(String(key))
}
