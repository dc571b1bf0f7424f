import { createRequire } from 'node:module'
import { join } from 'node:path'

/** The file of Markmoor's stylesheet less its rules for a site's own elements, wherever the package is installed. */
export function stylesheetFile(): string {
  return join(createRequire(import.meta.url).resolve('#features'), '../integration.css')
}
