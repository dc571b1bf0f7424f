import { didYouMean, nearest } from '#core'
import { InputError } from '#site'
import { parseArguments } from './arguments.js'
import type { Command, Terminal } from './command.js'
import { check } from './commands/check.js'
import { index } from './commands/index.js'
import { mv } from './commands/mv.js'
import { pin } from './commands/pin.js'
import { render } from './commands/render.js'
import { slug } from './commands/slug.js'
import { commandHelp, programHelp } from './help.js'
import { withProgress } from './progress.js'
import { shorten } from './report.js'
import { version } from './version.js'

const COMMANDS: Record<string, Command> = { check, index, mv, pin, render, slug }

const [CLEAN, FINDINGS, USAGE_ERROR] = [0, 1, 2]

/** Runs the program, and returns its exit status. */
export async function main([name, ...args]: string[], plain: Terminal): Promise<number> {
  const { terminal, progress } = withProgress(plain)
  const print = (text: string) => {
    terminal.out(text)
    return CLEAN
  }
  try {
    if (name === undefined) throw new InputError(`Name a command.\n\n${programHelp(COMMANDS).trimEnd()}`)
    if (name === '--version' || name === '-v') return print(`${version()}\n`)
    if (name === 'help' && args[0]) return print(commandHelp(args[0], commandOf(args[0])))
    if (name === 'help' || name === '--help' || name === '-h') return print(programHelp(COMMANDS))
    const command = commandOf(name)
    const parsed = parseArguments(command, args)
    if (parsed.has('help')) return print(commandHelp(name, command))
    return (await command.run({ ...parsed, terminal, progress })) ? CLEAN : FINDINGS
  } catch (error) {
    const text = error instanceof InputError ? shorten(error.message, terminal.cwd) : (error as Error).stack
    terminal.err(`markmoor: ${text ?? error}\n`)
    return USAGE_ERROR
  }
}

function commandOf(name: string): Command {
  const names = Object.keys(COMMANDS)
  if (names.includes(name)) return COMMANDS[name] as Command
  throw new InputError(
    `Unknown command "${name}".${didYouMean(nearest(name, names))} Valid: ${names.join(', ')}.`,
  )
}
