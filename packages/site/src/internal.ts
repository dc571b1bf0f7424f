// What the command line and the integrations need beyond index.ts. None of this is a promise to users.
export { PROFILE_NAMES } from '#preset'
export { inventoryOf } from './books/inventory.js'
export * from './built/index.js'
export { ScanCache } from './cache/scan-cache.js'
export { type Checked, checkPages } from './check.js'
export { findConfig, withStyle } from './config.js'
export type { Changes } from './edits/changes.js'
export { diffOf } from './edits/diff.js'
export { verifyChanges } from './edits/verify.js'
export { writeChanges } from './edits/write.js'
export { decode } from './files/decode.js'
export {
  commonFolder,
  encodePath,
  isFolder,
  isInside,
  isPage,
  pathFrom,
  repositoryOf,
} from './files/paths.js'
export { failureOf, linesOf, readText, textOf } from './files/read.js'
export { Baseline } from './findings/baseline.js'
export { fingerprintsOf } from './findings/fingerprint.js'
export { withoutIgnored } from './findings/ignored.js'
export { builtFixes } from './fix/from-build.js'
export { linkFixes, pointOf, type Remedies } from './fix/links.js'
export { oldIdFixes } from './fix/old-ids.js'
export type { Generator, Purpose } from './generator.js'
export * from './index.js'
export { readIndex } from './index-file.js'
export { InputError } from './input-error.js'
export { duplicateLabels } from './labels.js'
export type { UncheckedLink } from './links/verdict.js'
export { type MovePlan, planMove } from './move/plan.js'
export { type FrontMatter, parseFrontMatter, splitFrontMatter } from './pages/front-matter.js'
export { linkAt } from './pages/link-source.js'
export type { Scan } from './pages/scan.js'
export { pinPages } from './pin/pin.js'
export { writePreview } from './preview/preview.js'
export {
  contentKindOf,
  DOCUSAURUS_BOXES,
  type DocusaurusBuild,
  docusaurusBuild,
  isClassicPreset,
} from './profiles/docusaurus/for-integration.js'
export { type SourceLine, sourceLines } from './profiles/page-reading.js'
export * from './profiles/starlight/for-integration.js'
export { vitePressLines } from './profiles/vitepress/includes.js'
export { type Progress, Project } from './project.js'
export { type Release, releaseOfIndex, releaseOfRevision } from './releases/index.js'
export { renderPage } from './render.js'
export { Site } from './site.js'
export { indexFolder } from './site-index.js'
export type { Doubt } from './unknowns/unknowns.js'
export type { Offer } from './written/offers.js'
