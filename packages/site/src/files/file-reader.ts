import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { madeFrom } from '../cache/keys.js'
import { InputError } from '../input-error.js'
import { absolutePath, isFolder, isInside, realPathOf } from './paths.js'
import { readText, reasonOfFailure } from './read.js'

/**
 * Makes a `readFile` option that reads UTF-8 and UTF-16 files within `root`, and refuses whatever
 * resolves outside it, through a symbolic link too. A relative path counts from the working
 * directory, as a page's path does, or else from `root`.
 */
export function fileReader(root: string | URL): (path: string) => string {
  const folder = absolutePath(root)
  if (!isFolder(folder)) throw new InputError(`Files cannot be read from ${folder}: there is no such folder.`)
  const realFolder = realpathSync(folder)
  const seemsInside = (file: string) => isInside(folder, file) || isInside(realFolder, file)

  return madeFrom([folder, realFolder], (path: string) => {
    const meant = resolve(path)
    const file = seemsInside(meant) || realPathOf(meant) ? meant : resolve(folder, path)
    const real = realPathOf(file)
    // Outside the root, a missing file gets the same answer as any other.
    if (real === undefined ? !seemsInside(meant) : !isInside(realFolder, real))
      throw new Error('it is outside the folder that files may be read from.')
    try {
      return readText(real ?? file).text
    } catch (error) {
      throw new Error(reasonOfFailure(error), { cause: error })
    }
  })
}
