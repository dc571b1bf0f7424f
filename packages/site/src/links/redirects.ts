import { decodePercents, escapeRegExp } from '#core'
import { isElsewhere } from './address.js'

/** `:name` stands for one name of a path, and a final `*` for the rest. */
const PLACEHOLDER = /((?<=\/):[a-z]\w*|\*$)/i

/** A table of old addresses and their new ones. An address with no first `/` counts from the site's base. */
export class Redirects {
  private readonly exact = new Map<string, string>()
  private readonly patterns: { pattern: RegExp; names: string[]; to: string }[] = []

  constructor(table: Readonly<Record<string, string>> = {}, base = '/') {
    for (const [old, written] of Object.entries(table)) {
      const from = pathOfUrl(old, base)
      const to = isElsewhere(written) || written.startsWith('/') ? written : base + written
      const parts = from.replace(/\/$/, '').split(PLACEHOLDER)
      if (parts.length === 1) {
        if (!this.exact.has(keyOf(from))) this.exact.set(keyOf(from), to)
        continue
      }
      const source = parts.map((part, at) =>
        at % 2 === 0 ? escapeRegExp(part) : part === '*' ? '(.*)' : '([^/]+)',
      )
      const names = parts.filter((_, at) => at % 2 === 1).map((name) => name.replace('*', ':splat'))
      this.patterns.push({ pattern: new RegExp(`^${source.join('')}/?$`), names, to })
    }
  }

  /** Where a URL is sent, if anywhere. */
  targetOf(url: string): string | undefined {
    const exact = this.exact.get(keyOf(url))
    if (exact !== undefined) return exact
    for (const { pattern, names, to } of this.patterns) {
      const found = pattern.exec(url) ?? pattern.exec(`${url}/`)
      if (found)
        return to.replace(/:[a-z]\w*/gi, (name) =>
          names.includes(name) ? (found[names.indexOf(name) + 1] ?? '') : name,
        )
    }
    return undefined
  }
}

/** The decoded path of a URL from an index or a config. One with no first `/` counts from `base`. */
export function pathOfUrl(url: string, base: string): string {
  const path = decodePercents(url.replace(/^(?:[a-z][a-z\d+.-]*:)?\/\/[^/]*\/?/i, '/'))
  return path.startsWith('/') ? path : base + path.replace(/^\.\//, '')
}

/** Servers match a rule with or without a final slash. */
function keyOf(url: string): string {
  return url.replace(/\/(?:index\.html)?$/, '')
}
