// A file of the cache: a digest of the rest, then a line for each entry, as its name in JSON, a tab and its text.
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
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { isFolder } from '../files/paths.js'
import { OWN_CACHE_FOLDER } from '../files/walk.js'
import { digestOf, digestOfPieces } from './keys.js'

/** Where a project's cache is kept. */
export function cacheFolderOf(root: string): string {
  const modules = join(root, 'node_modules')
  return isFolder(modules) ? join(modules, '.cache', 'markmoor') : join(root, OWN_CACHE_FOLDER)
}

/** The entries of a file. One that is missing or damaged has none. */
export function readEntries(file: string): Map<string, string> {
  try {
    if (!lstatSync(file).isFile()) return new Map()
    const bytes = readFileSync(file)
    const end = bytes.indexOf('\n')
    const body = bytes.subarray(end + 1)
    if (bytes.toString('utf8', 0, end) !== digestOf(body)) return new Map()
    const lines = body.toString().split('\n')
    return new Map(
      lines.map((line) => line.split('\t')).map(([name = '', text = '']) => [JSON.parse(name), text]),
    )
  } catch {
    return new Map()
  }
}

/** Replaces a file in one step, so that another run sees all of it or none. The texts are JSON. */
export function writeEntries(file: string, entries: ReadonlyMap<string, string>): void {
  const folder = dirname(file)
  const draft = `${file}.${randomUUID()}`
  try {
    mkdirSync(folder, { recursive: true })
    // A link may lead to a folder that is not ours to write in.
    if (lstatSync(folder).isSymbolicLink()) return
    const replace = (path: string, pieces: Iterable<string>) => {
      writePieces(draft, pieces)
      renameSync(draft, path)
    }
    const ignoreFile = join(folder, '.gitignore')
    if (!existsSync(ignoreFile) || readFileSync(ignoreFile, 'utf8') !== '*\n') replace(ignoreFile, ['*\n'])
    replace(file, linesOf(entries, `${digestOfPieces(linesOf(entries))}\n`))
  } catch {
    // On a full or read-only disk, the next run is merely slower.
    if (existsSync(draft)) rmSync(draft)
  }
}

/** The lines come one at a time, since a large site's would take several times their size to join. */
function* linesOf(entries: ReadonlyMap<string, string>, head = ''): Generator<string> {
  let before = head
  for (const [name, text] of entries) {
    yield `${before}${JSON.stringify(name)}\t${text}`
    before = '\n'
  }
}

function writePieces(file: string, pieces: Iterable<string>): void {
  const descriptor = openSync(file, 'w')
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece)
  } finally {
    closeSync(descriptor)
  }
}
