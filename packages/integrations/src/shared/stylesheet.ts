import { createRequire } from 'node:module'
import { join } from 'node:path'

/** The file of Markmoor's stylesheet, wherever the package is installed. */
export function stylesheetFile(): string {
  return join(createRequire(import.meta.url).resolve('#features'), '../style.css')
}
