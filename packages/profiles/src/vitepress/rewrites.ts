import { compile, match } from 'path-to-regexp'
import { isFields, REST, textFunction, usualValue, type Value } from '#js-config'

/** Gives the path at which a page is built. Both count from `srcDir`. */
export type Rewrite = (path: string) => string

/** What the `rewrites` setting does, if that can be known. */
export function rewriterOf(setting: Value): Rewrite | undefined {
  if (setting === undefined) return (path) => path
  if (!isFields(setting)) {
    const rewrite = textFunction(setting)
    return rewrite?.('index.md') === undefined ? undefined : (path) => rewrite(path) || path
  }
  const pairs = Object.entries(setting).map(([from, to]) => [from, usualValue(to)] as const)
  if (setting[REST] || pairs.some(([, to]) => typeof to !== 'string')) return undefined
  try {
    const rules = pairs.map(([from, to]) => ({
      fits: match(from.startsWith('^') ? new RegExp(from) : from),
      fill: compile(`/${to}`, { validate: false }),
    }))
    return (path) => {
      for (const { fits, fill } of rules) {
        const found = fits(path)
        if (found) return attempt(() => fill(found.params).slice(1)) ?? path
      }
      return path
    }
  } catch {
    return undefined
  }
}

/** A pattern may name a part that the path did not give, which is for VitePress to report. */
function attempt(work: () => string): string | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
