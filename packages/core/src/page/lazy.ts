const INSPECT = Symbol.for('nodejs.util.inspect.custom')
const HTML = Symbol('html')

/** The cell can be filled even once its holder is frozen. */
type Holder = { [HTML]: { html: string | (() => string) } }

// All objects share these functions. A getter of its own would keep each page in memory long after its render.
const LAZY_HTML = {
  // Node would print `[Getter/Setter]` in place of the value.
  [INSPECT]: {
    configurable: true,
    value(this: object): object {
      return { ...this }
    },
  },
  html: {
    enumerable: true,
    configurable: true,
    get(this: Holder): string {
      const cell = this[HTML]
      if (typeof cell.html !== 'string') cell.html = cell.html()
      return cell.html
    },
    set(this: Holder, html: string): void {
      this[HTML].html = html
    },
  },
}

/** Adds the property `html`, which is worked out when first read. The object prints, clones and serialises as plain data. */
export function withLazyHtml<Data extends object>(
  data: Data,
  workOut: () => string,
): Data & { html: string } {
  Object.defineProperty(data, HTML, { value: { html: workOut }, configurable: true })
  return Object.defineProperties(data, LAZY_HTML) as Data & { html: string }
}
