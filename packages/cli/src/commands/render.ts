import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { renderPage, writePreview } from '#preview'
import { decode, failureOf, InputError, isFolder } from '#site'
import { type Call, type Command, counted } from '../command.js'
import { report } from '../report.js'
import { PROFILE_FLAG, setUp } from '../setup.js'

/** `markmoor render` */
export const render: Command = {
  operands: 'FILE | - | DIR',
  summary: 'Print a page as HTML ("-" reads standard input), or write a preview of a folder',
  flags: {
    out: {
      value: 'DIR',
      help: 'Write a preview here, with the stylesheet, math, images and links between pages',
    },
    root: { value: 'DIR', help: 'The folder for links that start with "/". Can be repeated' },
    profile: PROFILE_FLAG,
  },
  async run(call) {
    const [operand, ...others] = call.operands
    if (operand === undefined || others.length > 0)
      throw new InputError('render takes one file, "-" for standard input, or one folder with --out.')
    const out = call.value('out')
    if (out !== undefined && operand === '-')
      throw new InputError('--out needs a file or a folder to render.')
    return out === undefined ? printPage(call, operand) : preview(call, operand, out)
  },
}

async function printPage(call: Call, operand: string): Promise<boolean> {
  const { terminal } = call
  const { project, paths, home } = await setUp(call, operand === '-' ? [] : [operand], 'render')
  const [file] = paths
  if (file && isFolder(file))
    throw new InputError(`A folder needs --out: markmoor render ${operand} --out DIR.`)
  let text: string
  try {
    text = decode(file ? readFileSync(file) : await terminal.readInput()).text
  } catch (error) {
    terminal.err(report([failureOf('read', file, error)], terminal.cwd))
    return false
  }
  const { html, messages } = renderPage(project, text, file, home)
  terminal.out(html)
  terminal.err(report(messages, terminal.cwd, 'text', text))
  return messages.length === 0
}

async function preview(call: Call, operand: string, out: string): Promise<boolean> {
  const { cwd, err } = call.terminal
  const { project } = await setUp(call, [operand], 'render')
  const { count, messages } = writePreview(project, resolve(cwd, operand), resolve(cwd, out))
  err(
    `${report(messages, cwd)}Wrote ${counted(count, 'page')} to ${out}: ${counted(messages.length, 'finding')}.\n`,
  )
  return messages.length === 0
}
