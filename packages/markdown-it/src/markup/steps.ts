// All that only roles and directives need is in this folder. The rest of the adapter reaches it through
// `MarkupSteps` alone, so that a bundle of `anchors` leaves it out.
import type { MarkdownIt } from 'markdown-it'
import type { Run } from '../run.js'
import { ourRules } from '../text-rule.js'
import { expandBlock } from './expand-block.js'
import { endFurtherText, isFurtherText } from './further-text.js'
import { MarkupHost } from './host.js'
import { readDirective } from './read-directive.js'
import { roleRule, usesDefinition } from './role-rule.js'
import { stopTextAtMarkup, textEndWithMarkup } from './text-stops.js'
import { holdersOfRoles, showWordsToTypographer } from './typographer.js'
import { reportParagraph } from './unknown.js'
import { MarkupWriter } from './writer.js'

/** The adapter's steps for roles and directives. */
export interface MarkupSteps {
  /** Changes a parser's inline rules, once. */
  install(md: MarkdownIt): void
  /** Runs when the page's tokens are complete, before smart punctuation. */
  finish(run: Run): void
  readonly Host: typeof MarkupHost
  readonly Writer: typeof MarkupWriter
  readonly textEnd: typeof textEndWithMarkup
  readonly readBlock: typeof readDirective
  readonly expandBlock: typeof expandBlock
  readonly checkText: typeof reportParagraph
  readonly usesDefinition: typeof usesDefinition
  readonly isFurtherText: typeof isFurtherText
  readonly endFurtherText: typeof endFurtherText
}

/** What every plugin but `anchors` brings to its parser. */
export const markupSteps: MarkupSteps = {
  install(md) {
    ourRules.add(roleRule)
    md.inline.ruler.at('markmoor_inline', roleRule)
    stopTextAtMarkup(md)
  },
  finish({ md, page, beforeResults }) {
    if (md.options.typographer) beforeResults.unshift(showWordsToTypographer(page.state(holdersOfRoles)))
  },
  Host: MarkupHost,
  Writer: MarkupWriter,
  textEnd: textEndWithMarkup,
  readBlock: readDirective,
  expandBlock,
  checkText: reportParagraph,
  usesDefinition,
  isFurtherText,
  endFurtherText,
}
