// What `anchors` shares with `ids`. This is for Markmoor's own packages, and is no promise to users.
export { fallbackId, partOf, prefixed } from './generate.js'
export { addPermalink, fragmentOf } from './permalink.js'
export { type AttributeList, readAttributes } from './read/attributes.js'
export { cutSuffix } from './read/cut-suffix.js'
export { holdsLink, isLinkNode, ownParts } from './read/mdast.js'
export { isAnchorTag, wordsOf } from './read/parts.js'
export { titleIn } from './read/source.js'
export {
  type HeadingSuffix,
  type IdSyntax,
  isHarmless,
  readHeadingSuffix,
  suffixStartsIn,
  TOC_LABEL,
} from './read/suffix.js'
export { isLinkToken, partOfToken } from './read/tokens.js'
export { escapeHtml, markAsSymbol } from './symbol.js'
export type { Group } from './types.js'
