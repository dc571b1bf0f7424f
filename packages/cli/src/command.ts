import type { Buffer } from 'node:buffer'
import type { Progress } from '#site'

/** All that the program knows of the process that it runs in. */
export interface Terminal {
  cwd: string
  /** `GITHUB_WORKSPACE`, from which the paths of workflow annotations count. */
  workspace?: string | undefined
  out(text: string | Uint8Array): void
  err(text: string): void
  readInput(): Promise<Buffer>
  /** Whether someone is watching standard error. */
  showsProgress: boolean
}

/** An option of a command. */
export interface Flag {
  help: string
  /** What its value is called in the help. Without this it takes none. */
  value?: string
  /** The values that it can have. */
  choices?: readonly string[]
}

/** One run of a command. */
export interface Call {
  terminal: Terminal
  progress: Progress
  operands: string[]
  has(flag: string): boolean
  /** The last value given to a flag. */
  value(flag: string): string | undefined
  /** Every value given to a flag. */
  values(flag: string): string[]
}

/** A command, as its help and its parsing need it. */
export interface Command {
  operands: string
  summary: string
  flags: Record<string, Flag>
  /** Returns whether all was clean. */
  run(call: Call): Promise<boolean>
}

/** A count and its noun. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`.replace(/^0/, 'no')
}
