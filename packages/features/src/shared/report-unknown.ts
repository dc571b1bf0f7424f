import type { Context, UnknownName } from '#markmoor'

/** Reports a reference that leads nowhere, with a known name that is close to it. */
export function reportUnknown(message: string, unknown: UnknownName, context: Context): void {
  const near = unknown.suggestion
  context.report('unknown-reference', near === undefined ? message : `${message} Did you mean "${near}"?`, {
    unknown,
  })
}
