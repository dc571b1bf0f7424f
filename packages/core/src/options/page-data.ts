import { isRecord } from './checks.js'

// A page's own options and its results share one place: `env.markmoor` or `file.data.markmoor`.

// `headings` is the result of `ids`, which may run beside us.
const RESULT_KEYS = new Set(['headings', 'toc', 'anchors', 'messages', 'dependencies'])

/** `toc` names a result and an option. For each such result, this has the option whose place it took. */
export const displaced: WeakMap<object, unknown> = new WeakMap()

/** What the caller left where the results go, less the results of an earlier render. */
export function ownOptions(pageData: unknown): Record<string, unknown> | undefined {
  if (!isRecord(pageData)) return undefined
  let own: Record<string, unknown> | undefined
  for (const key of Object.keys(pageData)) {
    const value = pageData[key]
    const option = RESULT_KEYS.has(key) && Array.isArray(value) ? displaced.get(value) : value
    if (option === undefined) continue
    own ??= {}
    own[key] = option
  }
  return own
}
