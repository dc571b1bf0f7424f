import { flagsOf } from './arguments.js'
import type { Command } from './command.js'
import { table } from './table.js'

const EXIT_STATUS = 'Exit status: 0 is clean, 1 is findings, 2 is a usage error.\n'

/** The help of the program. */
export function programHelp(commands: Record<string, Command>): string {
  const rows = Object.entries(commands).map(([name, { operands, summary }]) => [
    `${name} ${operands}`,
    summary,
  ])
  return `Usage: markmoor COMMAND [options]

Commands:
${table(rows, '  ')}
"markmoor COMMAND --help" lists a command's options, and "markmoor --version" prints the version.
${EXIT_STATUS}`
}

/** The help of one command. */
export function commandHelp(name: string, command: Command): string {
  const rows = Object.entries(flagsOf(command)).map(([flag, { value, help }]) => [
    `--${flag} ${value ?? ''}`,
    help,
  ])
  return `Usage: markmoor ${name} ${command.operands} [options]

${command.summary}.

Options:
${table(rows, '  ')}
${EXIT_STATUS}`
}
