// A file of the cache: a digest of the rest, then a line for each entry, as its name in JSON, a tab and its text.
import { Buffer } from 'node:buffer'
import { randomUUID } from 'node:crypto'
import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  writevSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { isFolder } from '../files/paths.js'
import { OWN_CACHE_FOLDER } from '../files/walk.js'
import { digestOf, digestOfPieces } from './keys.js'

const LINE_END = Buffer.from('\n')

/** Where a project's cache is kept. */
export function cacheFolderOf(root: string): string {
  const modules = join(root, 'node_modules')
  return isFolder(modules) ? join(modules, '.cache', 'markmoor') : join(root, OWN_CACHE_FOLDER)
}

/** The JSON of each entry, by its name. As bytes, a large site's are no burden to the garbage collector. */
export type Entries = Map<string, Buffer>

/** The entries of a file. One that is missing or damaged has none. */
export function readEntries(file: string): Entries {
  try {
    if (!lstatSync(file).isFile()) return new Map()
    const bytes = readFileSync(file)
    const end = bytes.indexOf('\n')
    const body = bytes.subarray(end + 1)
    if (bytes.toString('utf8', 0, end) !== digestOf(body)) return new Map()
    const entries: Entries = new Map()
    for (let start = 0; start < body.length; ) {
      const tab = body.indexOf('\t', start)
      const lineEnd = body.indexOf('\n', tab)
      if (tab < 0 || lineEnd < 0) return new Map()
      entries.set(JSON.parse(body.toString('utf8', start, tab)), body.subarray(tab + 1, lineEnd))
      start = lineEnd + 1
    }
    return entries
  } catch {
    return new Map()
  }
}

/** Replaces a file in one step, so that another run sees all of it or none. */
export function writeEntries(file: string, entries: Entries): void {
  const folder = dirname(file)
  const draft = `${file}.${randomUUID()}`
  try {
    mkdirSync(folder, { recursive: true })
    // A link may lead to a folder that is not ours to write in.
    if (lstatSync(folder).isSymbolicLink()) return
    const replace = (path: string, pieces: Buffer[]) => {
      writePieces(draft, pieces)
      renameSync(draft, path)
    }
    const ignoreFile = join(folder, '.gitignore')
    if (!existsSync(ignoreFile) || readFileSync(ignoreFile, 'utf8') !== '*\n')
      replace(ignoreFile, [Buffer.from('*\n')])
    // The pieces are not joined, which would double a large site's memory.
    const body = [...entries].flatMap(([name, json]) => [
      Buffer.from(`${JSON.stringify(name)}\t`),
      json,
      LINE_END,
    ])
    replace(file, [Buffer.from(digestOfPieces(body)), LINE_END, ...body])
  } catch {
    // On a full or read-only disk, the next run is merely slower.
    if (existsSync(draft)) rmSync(draft)
  }
}

function writePieces(file: string, pieces: Buffer[]): void {
  const descriptor = openSync(file, 'w')
  try {
    writevSync(descriptor, pieces)
  } finally {
    closeSync(descriptor)
  }
}
