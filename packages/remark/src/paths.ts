import type { VFile } from 'vfile'
import { type Engine, relativePath, type Setup } from '#core'

/** The page's path, by which its files are read. It is in full if the file has a working directory of its own. */
export function pathOf(file: VFile): string | undefined {
  return file.path && hasOwnCwd(file) ? inFull(file, file.path) : file.path
}

/** A path in the form of the file's own: from its working directory, unless that path is in full. */
export function asGiven(file: VFile, path: string): string {
  if (path === pathOf(file)) return file.path
  return isInFull(file.path ?? '') ? path : (relativePath(file.cwd, path) ?? path)
}

/** How a file is read. A `root` that is relative or absent counts from the file's working directory. */
export function setupOf(engine: Engine, file: VFile, pageData: unknown = file.data.markmoor): Setup {
  const general = engine.setupFor(undefined)
  const { root = '' } = general.syntax.settings
  if (root && isInFull(root)) return engine.setupFor(pathOf(file), pageData)
  // A pattern may be written for the path in full.
  const fitsAsGiven = !file.path || engine.setupFor(file.path) !== general
  const path = fitsAsGiven ? file.path : (relativePath(file.cwd, file.path) ?? file.path)
  return engine.setupFor(path, pageData, hasOwnCwd(file) ? inFull(file, root) : undefined)
}

/** A new file has the working directory of the process, or `/` in a browser. */
function hasOwnCwd(file: VFile): boolean {
  return file.cwd !== new (file.constructor as typeof VFile)().cwd
}

function isInFull(path: string): boolean {
  return relativePath('/', path) !== undefined
}

function inFull(file: VFile, path: string): string {
  return isInFull(path) ? path : `${file.cwd.replace(/[\\/]$/, '')}/${path}`
}
