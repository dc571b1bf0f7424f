import { Unknown, usualValue, type Value } from '#js-config'
import type { Assumption, Topic } from '#site/public'

/** Takes settings of known types, and notes each that has to be assumed. */
export class SettingReader {
  readonly assumptions: Assumption[] = []

  text<Default extends string | undefined>(value: Value, name: string, fallback: Default): string | Default {
    const known = this.known(value, name, fallback)
    return typeof known === 'string' ? known : fallback
  }

  flag<Default extends boolean | undefined>(
    value: Value,
    name: string,
    fallback: Default,
  ): boolean | Default {
    const known = this.known(value, name, fallback)
    return typeof known === 'boolean' ? known : fallback
  }

  texts<Default extends string[] | undefined>(
    value: Value,
    name: string,
    fallback: Default,
  ): string[] | Default {
    const known = this.known(value, name, fallback)
    if (!Array.isArray(known)) return fallback
    const items = known.map(usualValue)
    const texts = items.filter((item) => typeof item === 'string')
    if (items.some((item) => item instanceof Unknown)) this.assumeValue(name, texts)
    return texts
  }

  assume(assumed: string, remedy: string, leavesOpen: Topic[] = ['urls']): void {
    if (!this.assumptions.some((each) => each.assumed === assumed))
      this.assumptions.push({ assumed, remedy, leavesOpen })
  }

  private known(value: Value, name: string, fallback: Value): Value {
    if (!(value instanceof Unknown)) return value
    const usual = usualValue(value)
    const assumed = usual instanceof Unknown ? fallback : (usual ?? fallback)
    this.assumeValue(name, assumed)
    return assumed
  }

  private assumeValue(name: string, value: Value): void {
    const shown = value === undefined ? 'its default' : JSON.stringify(value)
    this.assume(
      `${name} is computed, so ${shown} is assumed.`,
      'Write it out in the config if that is wrong.',
      [name.startsWith('markdown.') ? 'ids' : 'urls'],
    )
  }
}
