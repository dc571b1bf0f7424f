import { parseArgs } from 'node:util'
import { didYouMean, nearest } from '#core'
import { InputError } from '#site'
import type { Call, Command, Flag } from './command.js'

const COMMON_FLAGS: Record<string, Flag> = {
  style: { value: 'NAME', help: 'The style of ids, in place of every style in the config' },
  config: { value: 'FILE', help: 'The config file, in place of the nearest markmoor.config.{js,mjs,json}' },
  help: { help: 'Show this help' },
}

/** A command's own flags, and those that all have. */
export function flagsOf(command: Command): Record<string, Flag> {
  return { ...command.flags, ...COMMON_FLAGS }
}

/** Reads a command's arguments, and throws on a wrong one. */
export function parseArguments(command: Command, args: string[]): Omit<Call, 'terminal' | 'progress'> {
  const flags = flagsOf(command)
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(name === 'help' && { short: 'h' }) },
    ]),
  )
  // Not strict, so that the messages are ours and can suggest a name.
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true })
  const given = tokens.filter((token) => token.kind === 'option')
  for (const { name, rawName, value, inlineValue } of given) {
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) {
      const known = Object.keys(flags).map((each) => `--${each}`)
      throw new InputError(
        `Unknown option ${rawName}.${didYouMean(nearest(rawName, known))} Valid: ${known.join(', ')}.`,
      )
    }
    if (!flag.value && value !== undefined) throw new InputError(`${rawName} takes no value.`)
    if (flag.value && (!value || (!inlineValue && value.startsWith('--'))))
      throw new InputError(`${rawName} needs a value: ${rawName} ${flag.value}.`)
    if (flag.choices?.includes(value ?? '') === false)
      throw new InputError(`${rawName} must be one of ${flag.choices.join(', ')}, not "${value}".`)
  }
  const values = (flag: string) => given.flatMap(({ name, value }) => (name === flag ? (value ?? '') : []))
  return {
    operands: positionals,
    values,
    has: (flag) => values(flag).length > 0,
    value: (flag) => values(flag).at(-1),
  }
}
