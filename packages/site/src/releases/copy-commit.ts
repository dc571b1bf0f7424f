// Reads a revision from git's objects alone, so that no filter or hook runs and the work tree and its index stay as they are.
import type { Buffer } from 'node:buffer'
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { isFolder, isInside } from '../files/paths.js'
import { InputError } from '../input-error.js'
import { ask, findCommit, git } from './git.js'

/** What can bear on a page's URL or ids: pages, what they pull in, and the configs of any generator. */
const TEXT_FILE =
  /(?:^|\/)\.?[^./]+$|\.(?:mdx?|markdown|mdoc|txt|rst|inc|snippet|html?|ya?ml|toml|json[c5]?|ini|cfg|conf|py|rb|ipynb|bib|[cm]?[jt]sx?|vue|astro)$/i
const [SYMBOLIC_LINK, SUBMODULE] = ['120000', '160000']
const FILES_AT_ONCE = 2000

interface Entry {
  mode: string
  id: string
  path: string
}

/**
 * Writes a commit's text files into an empty folder, whose path has no symbolic link, and those of its submodules
 * that are checked out. Returns the submodules whose clones lack the commit that it names.
 */
export function copyCommit(repository: string, commit: string, folder: string): string[] {
  const absent = notCheckedOut(repository)
  const entries = git(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])
    .toString()
    .split('\0')
    .flatMap((line): Entry | [] => {
      const [, mode = '', id = '', path] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? []
      return path !== undefined && !absent.has(path) && isInside(folder, join(folder, path))
        ? { mode, id, path }
        : []
    })
  const files = entries.filter(
    ({ mode, path }) => mode === SYMBOLIC_LINK || (mode !== SUBMODULE && TEXT_FILE.test(path)),
  )
  // The search for configs and sites ends at a repository's top.
  mkdirSync(join(folder, '.git'), { recursive: true })
  fetchMissing(repository, commit, files)
  const links: [file: string, target: string][] = []
  for (const [{ mode, path }, bytes] of contentsOf(repository, files)) {
    const file = join(folder, path)
    mkdirSync(dirname(file), { recursive: true })
    if (mode === SYMBOLIC_LINK) links.push([file, bytes.toString()])
    else writeFileSync(file, bytes)
  }
  const unread = entries.flatMap(({ mode, id, path }) => {
    const own = join(repository, path)
    if (mode !== SUBMODULE || !existsSync(join(own, '.git'))) return []
    return findCommit(own, id) ? copyCommit(own, id, join(folder, path)) : own
  })

  // Links come last, so that nothing is written through one.
  for (const [file, target] of links)
    if (isInside(folder, resolve(realpathSync(dirname(file)), target))) link(target, file)
  // A profile looks at the installed packages, which no revision has.
  for (const { path } of files.filter(({ path }) => basename(path) === 'package.json')) {
    const packages = join(dirname(path), 'node_modules')
    if (isFolder(join(repository, packages))) link(join(repository, packages), join(folder, packages))
  }
  return unread
}

/** The files that a sparse checkout leaves out. They have not gone, though the work tree lacks them. */
function notCheckedOut(repository: string): Set<string> {
  if (ask(repository, 'config', '--bool', 'core.sparseCheckout') !== 'true') return new Set()
  const lines = git(repository, ['ls-files', '-t', '-z']).toString().split('\0')
  return new Set(lines.filter((line) => line.startsWith('S ')).map((line) => line.slice(2)))
}

/** In a partial clone, git would fetch each file by itself as it is read. This asks for all at once, as a checkout does. */
function fetchMissing(repository: string, commit: string, files: readonly Entry[]): void {
  const promisors = ask(repository, 'config', '--get-regexp', '^remote\\..*\\.promisor$') ?? ''
  const remote = /^remote\.(.+)\.promisor true$/m.exec(promisors)?.[1]
  if (remote === undefined) return
  const listed = git(repository, ['rev-list', '--objects', '--missing=print', `${commit}^{tree}`]).toString()
  const missing = new Set(listed.match(/(?<=^\?)\w+/gm))
  const wanted = files.filter(({ id }) => missing.has(id)).map(({ id }) => `${id}\n`)
  if (wanted.length === 0) return
  const flags = [
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
  ]
  git(repository, ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...flags, '--', remote], wanted.join(''))
}

function link(target: string, file: string): void {
  try {
    symlinkSync(target, file)
  } catch {
    // Where links cannot be made, git's checkout has none either.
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
