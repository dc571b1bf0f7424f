import type { Context, Directive } from '#markmoor'

/** An image's attributes as the options of a directive. One that is wrong is reported and left out. */
export function typedOptions(
  { options: types = {} }: Directive,
  written: Readonly<Record<string, string | undefined>>,
  context: Context,
): Record<string, unknown> {
  const options: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(written)) {
    try {
      if (value !== undefined) options[key] = types[key]?.(value)
    } catch (error) {
      context.report(
        'invalid-option',
        `The image's "${key}" cannot be "${value}": ${(error as Error).message}.`,
      )
    }
  }
  return options
}
