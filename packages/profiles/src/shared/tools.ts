import { profileTools } from '#site/public'

/** The public helpers for profiles, each under its own name. */
export const {
  ALL_LEVELS,
  ancestors,
  attributeIds,
  decodePercents,
  encodePath,
  escapeRegExp,
  fillTemplate,
  frontMatterText,
  globMatcher,
  htmlTags,
  isInside,
  isMdx,
  isPage,
  isRecord,
  leaveColonsToHost,
  lineOf,
  normalizeName,
  pathFrom,
  readIndented,
  sourceLines,
  splitFrontMatter,
  stemOf,
} = profileTools
