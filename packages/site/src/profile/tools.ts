// The helpers that profiles may use. Each is a promise to users.

export {
  ALL_LEVELS,
  decodePercents,
  escapeRegExp,
  fillTemplate,
  globMatcher,
  htmlTags,
  isRecord,
  leaveColonsToHost,
  normalizeName,
} from '#core'
export { ancestors, encodePath, isInside, isMdx, isPage, pathFrom, stemOf } from '../files/paths.js'
export { attributeIds } from '../pages/attribute-ids.js'
export { frontMatterText, splitFrontMatter } from '../pages/front-matter.js'
export { lineOf, readIndented } from '../pages/indented.js'
export { sourceLines } from './page-reading.js'
