import { existsSync, readFileSync, writeFileSync } from 'node:fs'

/** Leaves a file alone that has the text already, since another process may be reading it. */
export function writeIfChanged(path, text, options) {
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text, options)
}
