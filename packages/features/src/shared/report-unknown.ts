import type { Context } from '#markmoor'

/** Reports a reference that leads nowhere, with a known name that is close to it. */
export function reportUnknown(message: string, near: string | undefined, context: Context): void {
  context.report('unknown-reference', near === undefined ? message : `${message} Did you mean "${near}"?`)
}
