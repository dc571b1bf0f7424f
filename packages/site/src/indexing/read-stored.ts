import { isRecord, type SiteIndex } from '#core'
import { readJson } from '../files/read.js'
import { InputError } from '../input-error.js'

/** Reads an index that `markmoor index` has printed. */
export function readIndex(file: string): SiteIndex {
  const index = readJson(file)
  if (isRecord(index) && typeof index.version === 'number' && index.version !== 1)
    throw new InputError(`${file} is an index of format ${index.version}, and this release reads format 1.`)
  if (!isIndex(index)) throw new InputError(`${file} is not an index. Make one with "markmoor index".`)
  return index
}

function isIndex(index: unknown): index is SiteIndex {
  if (!isRecord(index) || index.version !== 1 || typeof index.folder !== 'string') return false
  return isRecord(index.pages) && Object.values(index.pages).every(isIndexedPage)
}

function isIndexedPage(page: unknown): boolean {
  if (!isRecord(page) || !Array.isArray(page.anchors)) return false
  return page.anchors.every((anchor) => isRecord(anchor) && typeof anchor.id === 'string')
}
