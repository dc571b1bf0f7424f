import { createRequire } from 'node:module'

/** Installed as `markmoor`, the program has no manifest of its own, and the nearest is further up. */
export function version(): string {
  const require = createRequire(import.meta.url)
  try {
    return require('../package.json').version
  } catch {
    return require('../../../package.json').version
  }
}
