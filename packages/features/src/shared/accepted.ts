import { type OptionType, option } from '#markmoor'

/** Options that change nothing here. They are taken so that pages written for Sphinx give no message. */
export function accepted(names: string): Record<never, OptionType<string>> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, option.string]))
}
