/** What is current at a point of a page, and completes the names there. */
export interface Scope {
  module?: string | undefined
  class?: string | undefined
  program?: string | undefined
}

/** The page's scope so far. Pass it to `context.state`. */
export const currentScope = (): Scope => ({})

/** The parts of a name that are there, with dots between them. */
export function dotted(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join('.')
}
