import { rmdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { ancestors } from '#site'

/** Removes the folders above a path that hold nothing now that it has gone. The one that the user stands in stays. */
export function removeEmptied(path: string): void {
  for (const folder of ancestors(dirname(path))) {
    if (folder === process.cwd()) return
    try {
      rmdirSync(folder)
    } catch {
      // It has something in it, or cannot be removed. Either way nothing is lost.
      return
    }
  }
}
