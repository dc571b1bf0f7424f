// What the packages above this one need beyond index.ts. None of this is a promise to users.
export { PROFILE_NAMES } from '#preset'
export { inventoryOf } from './books/inventory.js'
export { bookRulesOf, mayBeInBook } from './books/site-book.js'
export { BuiltSite } from './built/built-site.js'
export type { CheckedBuild } from './built/check-built.js'
export type { BrokenLink } from './built/findings.js'
export * from './built/index.js'
export { ScanCache } from './cache/scan-cache.js'
export { type Checked, checkPages } from './check.js'
export { findConfig, withStyle } from './config/load.js'
export { type Decoded, decode, encode } from './files/decode.js'
export {
  ancestors,
  commonFolder,
  encodePath,
  INDEX_NAMES,
  isFolder,
  isInside,
  isMdx,
  isPage,
  PAGE_EXTENSIONS,
  pathFrom,
  repositoryOf,
  stemOf,
} from './files/paths.js'
export { failureOf, linesOf, readText, reasonOfFailure, textOf } from './files/read.js'
export { entriesOf, findPages } from './files/walk.js'
export { Baseline } from './findings/baseline.js'
export { byCause, type Finding } from './findings/causes.js'
export { fingerprintsOf } from './findings/fingerprint.js'
export { withoutIgnored } from './findings/ignored.js'
export { tidy } from './findings/order.js'
export * from './index.js'
export { duplicateLabels } from './indexing/duplicate-labels.js'
export { indexFolder, indexWith } from './indexing/gather.js'
export { readIndex } from './indexing/read-stored.js'
export { InputError } from './input-error.js'
export { isElsewhere, isLocal, isTemplate, splitAddress } from './links/address.js'
export { LinkChecker } from './links/checker.js'
export { Folders, type Target } from './links/folders.js'
export { resolveUrl, routeOf } from './links/follower.js'
export { shownBy } from './links/fragments.js'
export { lastName, plainNames } from './links/names.js'
export { onOwnHost } from './links/own-host.js'
export { Resolver } from './links/resolver.js'
export type { UncheckedLink } from './links/verdict.js'
export { EntryFollower, type FollowedEntry } from './navigation/entries.js'
export { type Orphans, orphansIn } from './navigation/orphans.js'
export { frontMatterText, parseFrontMatter, splitFrontMatter } from './pages/front-matter.js'
export { linkAt } from './pages/link-source.js'
export { DEFAULT_PAGE_URL, urlOf } from './pages/page-url.js'
export { Parser } from './pages/parser.js'
export { positionsIn } from './pages/positions.js'
export type { Scan } from './pages/scan.js'
export { type Link, messageAt, type Position, positionOf } from './pages/scan.js'
export { asPlaced, type ConfigPlace, type PlacedValue } from './placed/config-value.js'
export { siteContext } from './profile/context.js'
export { sourceLines } from './profile/page-reading.js'
export type { Generator, Purpose } from './project/generator.js'
export { type Progress, Project } from './project/project.js'
export { Site, sitesOf } from './project/site.js'
export {
  type Loss,
  type LostAnchor,
  type LostPage,
  type Release,
  releaseOfIndex,
  releaseOfRevision,
} from './releases/index.js'
export { keepingMarkup, keepsInHeading } from './releases/keeping.js'
export { areUnrelated, sectionsOf } from './releases/sections.js'
export type { Unsure } from './unknowns/findings.js'
export type { Doubt } from './unknowns/unknowns.js'
export { Unknowns } from './unknowns/unknowns.js'
