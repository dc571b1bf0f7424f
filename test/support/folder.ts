// A scratch folder of files, and the command run in it.
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { main } from '../../packages/cli/src/main.js'
import { writeFiles } from './project.js'

/** A git repository with these files, which is removed after the test. */
export function folderOf(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'markmoor-test-')))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  writeFiles(cwd, { '.git/HEAD': '', ...files })

  async function markmoor(args, input = '') {
    const printed = { out: '', err: '' }
    const status = await main(typeof args === 'string' ? args.split(' ').filter(Boolean) : args, {
      cwd,
      out: (text) => (printed.out += text),
      err: (text) => (printed.err += text),
      readInput: async () => Buffer.from(input),
      showsProgress: false,
    })
    return { status, ...printed }
  }

  return {
    cwd,
    markmoor,
    path: (path) => join(cwd, path),
    bytes: (path) => readFileSync(join(cwd, path)),
    text: (path) => readFileSync(join(cwd, path), 'utf8'),
    write: (more) => writeFiles(cwd, more),
    /** What `check` finds, as `file:line:column message`. */
    async findings(args = '') {
      const { out, err } = await markmoor(`check --format json ${args}`)
      if (err) throw new Error(err)
      return JSON.parse(out).map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`)
    },
  }
}

export const config = (options) => ({ 'markmoor.config.json': JSON.stringify(options) })
