// Reads a revision from git's objects alone, so that no filter or hook runs and the work tree and its index stay as they are.
import { Buffer } from 'node:buffer'
import { spawnSync } from 'node:child_process'
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { isInside } from '../files/paths.js'
import { reasonOfFailure } from '../files/read.js'
import { InputError } from '../input-error.js'

/** What can bear on a page's URL or ids: pages, what they pull in, and configs. */
const TEXT_FILE =
  /(?:^|\/)\.?[^./]+$|\.(?:mdx?|markdown|mdoc|txt|rst|inc|snippet|html?|ya?ml|toml|json|[cm]?[jt]sx?|py|ipynb|vue|astro)$/i
const SYMBOLIC_LINK = '120000'
const FILES_AT_ONCE = 2000

interface Entry {
  mode: string
  id: string
  path: string
}

/** The commit that a revision names. */
export function commitOf(repository: string, revision: string): string {
  const ask = (...args: string[]) =>
    git(repository, ['rev-parse', ...args])
      .toString()
      .trim()
  const isShallow = ask('--is-shallow-repository') === 'true'
  try {
    return ask('--verify', '--quiet', '--end-of-options', `${revision}^{commit}`)
  } catch {
    throw new InputError(
      isShallow
        ? `"${revision}" is no file, and no revision of this shallow clone. Fetch it first, or clone the whole history: in actions/checkout, set fetch-depth: 0.`
        : `"${revision}" is neither a file nor a revision that git knows here. If it is another's branch or tag, fetch it first.`,
    )
  }
}

/** Writes a commit's text files into an empty folder, whose path has no symbolic link. */
export function copyCommit(repository: string, commit: string, folder: string): void {
  const entries = git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])
    .toString()
    .split('\0')
    .flatMap((line): Entry | [] => {
      const [, mode = '', id = '', path] = /^(\d+) blob (\w+)\t(.*)$/s.exec(line) ?? []
      const isWanted = path !== undefined && (mode === SYMBOLIC_LINK || TEXT_FILE.test(path))
      return isWanted && isInside(folder, join(folder, path)) ? { mode, id, path } : []
    })
  const links: [file: string, target: string][] = []
  for (const [{ mode, path }, bytes] of contentsOf(repository, entries)) {
    const file = join(folder, path)
    mkdirSync(dirname(file), { recursive: true })
    if (mode === SYMBOLIC_LINK) links.push([file, bytes.toString()])
    else writeFileSync(file, bytes)
  }
  // Links come last, so that nothing is written through one.
  for (const [file, target] of links) {
    if (!isInside(folder, resolve(realpathSync(dirname(file)), target))) continue
    try {
      symlinkSync(target, file)
    } catch {
      // Where links cannot be made, git's checkout has none either.
    }
  }
}

function* contentsOf(repository: string, entries: readonly Entry[]): Generator<[Entry, Buffer]> {
  for (let first = 0; first < entries.length; first += FILES_AT_ONCE) {
    const batch = entries.slice(first, first + FILES_AT_ONCE)
    const output = git(repository, ['cat-file', '--batch'], batch.map(({ id }) => `${id}\n`).join(''))
    let offset = 0
    for (const entry of batch) {
      // Each object is a line `ID blob SIZE`, its bytes, and a line break.
      const start = output.indexOf('\n', offset) + 1
      const size = Number(output.toString('latin1', offset, start).split(' ')[2])
      if (Number.isNaN(size))
        throw new InputError(`This clone lacks the old text of ${entry.path}. Fetch it first.`)
      yield [entry, output.subarray(start, start + size)]
      offset = start + size + 1
    }
  }
}

function git(repository: string, args: readonly string[], input = ''): Buffer {
  const options = { cwd: repository, input: Buffer.from(input), maxBuffer: Number.POSITIVE_INFINITY }
  const { error, status, stdout, stderr } = spawnSync('git', args, options)
  if (status === null)
    throw new InputError(`Cannot run git, which a revision needs: ${reasonOfFailure(error)}`)
  if (status !== 0) throw new InputError(`git cannot read ${repository}: ${stderr.toString().trim()}`)
  return stdout
}
