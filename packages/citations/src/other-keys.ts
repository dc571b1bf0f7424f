import { type FinishedPage, h, type Output } from '#markmoor'
import { link } from './bibtex/tex.js'
import { doiAddress } from './styles/reference.js'

const DOI = /^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/)?10\.\d{4,}\//

/** In mystmd, a key that no entry has may be a DOI or a label. */
export function referenceTo(key: string, page: FinishedPage): Output {
  if (DOI.test(key)) return link(doiAddress(key), key)
  const found = page.find(key, 'label') ?? page.findAny(key, 'ref')
  return found && h('a', { href: found.href }, page.numberOf(found) ?? (page.titleOf(found) || key))
}
