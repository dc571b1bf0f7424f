// What Markmoor's own packages share. None of this is a promise to users: that is index.ts.
export { isRecord } from './config/checks.js'
export { Engine } from './config/engine.js'
export { globMatcher } from './config/glob.js'
export { validateConfig } from './config/validate.js'
export { HostContent, type TextPart } from './content.js'
export { type ImageOptionTypes, image, imageOptions } from './define/image.js'
export type { ConditionalRole, Feature } from './feature.js'
export * from './index.js'
export type { Label, Pending, RawHtml } from './nodes.js'
export {
  asTitle,
  flatten,
  holdsBlocks,
  isBlock,
  isElement,
  isVoid,
  rawTextOf,
  textOf,
  withoutLinks,
} from './nodes.js'
export { completeAddress, completeAddresses } from './page/addresses.js'
export { Fault } from './page/budget.js'
export { contentsList, navigationName, pageOutline, topSections } from './page/contents.js'
export { inclusions, internals } from './page/context.js'
export { define } from './page/define.js'
export { expandDirective, expandLoneRole, expandRole, passHeading } from './page/expand.js'
export { anchorRecords, finish, resultsOver } from './page/finish.js'
export type { DirectiveUse, Draft, Host } from './page/host.js'
export { HtmlEditor } from './page/html-editor.js'
export { expectBody } from './page/inputs.js'
export * from './page/landmarks.js'
export { destinationOf, findDestination, outsideNames, siteView } from './page/lookup.js'
export { formatNumber, subjects } from './page/numbers.js'
export { Page } from './page/page.js'
export { reportUnknownReference, reportUnnumbered, titleOf } from './page/reference.js'
export { Section } from './page/sections.js'
export type { SiteView } from './page/site.js'
export { excerptSource, linesBelow, locate, type Place, type Point, type Source } from './page/sources.js'
export { targetDirective } from './page/target-directive.js'
export { readLead } from './page/targets.js'
export { reportStrayDirectives, reportUnknownFence, reportUnknownRole } from './page/unknown.js'
export { tooDeep, writeDirective } from './syntax/body.js'
export { type HeadingSuffix, readHeadingSuffix, SUFFIX_STARTS, TOC_LABEL } from './syntax/heading-suffix.js'
export { InlineText } from './syntax/inline-text.js'
export { indentLength, indentOf, isBlank } from './syntax/lines.js'
export { indentedBlock, splitRstDirective } from './syntax/rst-directive.js'
export * from './syntax/rules.js'
export { ScanBudget } from './syntax/scan-budget.js'
export { inlineStartCodes, Syntax } from './syntax/syntax.js'
export { removeEscapes, splitAngleBrackets } from './syntax/title-and-target.js'
export * from './text/escape.js'
export { frontMatterLength } from './text/front-matter.js'
export { type HtmlTag, htmlTags, isAnchorTag, withoutHtmlIds } from './text/html-tags.js'
export { IdHints } from './text/id-hints.js'
export { LineIndex } from './text/line-index.js'
export { folderOf } from './text/paths.js'
export { didYouMean, foldSpelling, nearest, Suggester, spellingNote } from './text/suggest.js'
export { decodePercents, fragmentOf, idPartOf, isRelativeUrl, rebaseUrl } from './text/urls.js'
