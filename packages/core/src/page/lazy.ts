const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** Node would print `[Getter/Setter]` in place of the value. */
const printsValues = {
  configurable: true,
  value(this: object): object {
    return { ...this }
  },
}

/** Adds a property that is worked out when first read. The object prints, clones and serialises as plain data. */
export function withLazy<Data extends object, Key extends string, Value>(
  data: Data,
  key: Key,
  workOut: () => Value,
): Data & Record<Key, Value> {
  let known: { value: Value } | undefined
  Object.defineProperty(data, INSPECT, printsValues)
  return Object.defineProperty(data, key, {
    enumerable: true,
    configurable: true,
    get() {
      known ??= { value: workOut() }
      return known.value
    },
    set(value: Value) {
      known = { value }
    },
  }) as Data & Record<Key, Value>
}
