// What Markmoor's own packages share. None of this is a promise to users: that is index.ts.

export { type HeadingSuffix, readHeadingSuffix, suffixStartsIn, TOC_LABEL } from '#ids'
export { removeEscapes, splitAngleBrackets } from './define/title-and-target.js'
export { Engine } from './engine.js'
export * from './index.js'
export { destinationOf, findDestination, outsideNames, siteView } from './lookup/names.js'
export { bookNumbers, formatNumber, ownChapter, positionsOf, subjects } from './lookup/numbers.js'
export { labelled, ownNamesOf } from './lookup/own-names.js'
export { reportUnknownReference, reportUnnumbered, titleOf } from './lookup/reference.js'
export { SiteView } from './lookup/site-view.js'
export {
  ALL_LEVELS,
  type ContentsItem,
  contentsItems,
  titleHeading,
  toctreeEntries,
  type WrittenToctree,
  withNumber,
  writtenToctrees,
} from './lookup/toctrees.js'
export { pageBudget } from './markup/budget.js'
export { aNumberFormat } from './markup/checks.js'
export { clockUse, inclusions, pageOf, placeOf } from './markup/context.js'
export { type ImageOptionTypes, image, imageOptions } from './markup/image.js'
export { expectBody } from './markup/inputs.js'
export { labelParts } from './markup/labels.js'
export { completeAddresses } from './markup/output-addresses.js'
export { knowsRole, trimsOf } from './markup/page-roles.js'
export { expectRawAllowed, isForHtml } from './markup/raw.js'
export { expandLoneRole, expandRole } from './markup/run-role.js'
export { completeAddress } from './markup/substitute.js'
export { targetDirective } from './markup/target-directive.js'
export { leftToHost, reportStrayDirectives, reportUnknownFence, reportUnknownRole } from './markup/unknown.js'
export { flatten } from './nodes/build.js'
export { HostContent, type TextPart } from './nodes/content.js'
export { holdsBlocks, isBlock, isVoid, rawTextOf } from './nodes/inspect.js'
export type { Label, Pending, RawHtml } from './nodes/nodes.js'
export { asTitle, withoutLinks } from './nodes/titles.js'
export { ByOptions } from './options/by-options.js'
export {
  aBoolean,
  aFunction,
  aString,
  checkThat,
  falseOr,
  isRecord,
  listOf,
  oneOf,
  recordOf,
  shape,
} from './options/checks.js'
export { aLevel, aStyle, oneOrMoreStrings } from './options/core-checks.js'
export { overDefaults } from './options/defaults.js'
export type { Filled } from './options/options.js'
export { contentsList, navigationName, topSections, withinTocLevels } from './page/contents.js'
export { Fault } from './page/fault.js'
export type { DirectiveUse, Draft, Host } from './page/host.js'
export { HtmlEditor } from './page/html-editor.js'
export {
  type BlockLandmark,
  type HeadingLandmark,
  type HtmlLandmark,
  type LabelLandmark,
  type Landmark,
  type LandmarkElement,
  type LinkLandmark,
  looseLabels,
} from './page/landmarks.js'
export { Page, type Setup } from './page/page.js'
export { Section } from './page/sections.js'
export { excerptSource, linesBelow, locate, type Place, type Point, type Source } from './page/sources.js'
export { noteText } from './page/stream.js'
export { type Lead, pageTargets, readLead } from './page/targets.js'
export { define } from './passes/define.js'
export { expandDirective, passHeading } from './passes/expand.js'
export { finish } from './passes/finish.js'
export { headingText, planIds } from './passes/id-plan.js'
export { recordRawIds } from './passes/raw-html.js'
export { anchorRecords, resultsOver } from './passes/results.js'
export type { BookNumbers, Toctree } from './results.js'
export { InlineText } from './syntax/inline-text.js'
export { indentLength, indentOf, isBlank, markersLength } from './syntax/lines.js'
export { hasOwnNames, readInline, reportsUnknown } from './syntax/markup-syntax.js'
export {
  type BlockMatch,
  type BlockRule,
  bodiless,
  type DirectiveCall,
  singleLine,
} from './syntax/rules.js'
export { ScanBudget } from './syntax/scan-budget.js'
export { tooDeep, writeDirective } from './syntax/spellings/body.js'
export { leaveColonsToHost, leavesColons } from './syntax/spellings/colon-directive.js'
export { indentedBlock, splitRstDirective } from './syntax/spellings/rst-directive.js'
export { type Duty, inlineStartsOf, JOINER, Syntax } from './syntax/syntax.js'
export { settledText } from './syntax/unfinished-line.js'
export {
  escapeHtml,
  escapeRegExp,
  fillTemplate,
  normalizeName,
  openingTag,
  reasonOf,
  squeeze,
} from './text/escape.js'
export { frontMatterLength } from './text/front-matter.js'
export { globMatcher } from './text/glob.js'
export { htmlTags, withoutHtmlIds } from './text/html-tags.js'
export { IdHints } from './text/id-hints.js'
export { LineIndex } from './text/line-index.js'
export { folderOf, relativePath } from './text/paths.js'
export { didYouMean, foldSpelling, nearest, Suggester, spellingNote } from './text/suggest.js'
export { decodePercents, fragmentOf, idPartOf, isRelativeUrl, rebaseUrl, USER_CONTENT } from './text/urls.js'
