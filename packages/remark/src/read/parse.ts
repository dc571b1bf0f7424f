import { fromMarkdown } from 'mdast-util-from-markdown'
import type { Construct, Extension, ParseContext } from 'micromark-util-types'
import { type TreeNode, text } from '../nodes.js'
import { addOurSyntax, type Extensions } from './extensions.js'
import type { ParseState } from './parse-state.js'
import { ALL, consumeInline, exitThen } from './tokens.js'

/** The labels of the page's link definitions and footnotes, as micromark keeps them. */
export interface Labels {
  defined: string[]
  gfmFootnotes: string[]
}

/** Parses a further text of a page as blocks. */
export function parseBlocks(parseState: ParseState, others: Extensions, labels: Labels): TreeNode {
  const sharing: Construct = {
    tokenize(_effects, _ok, nok) {
      share(this.parser, labels)
      return nok
    },
  }
  return parse(parseState, others, { flowInitial: { null: [sharing] } })
}

/** Parses a further text of a page as Markdown within a line. The result is the holder of its nodes. */
export function parseInline(parseState: ParseState, others: Extensions, labels: Labels): TreeNode {
  if (parseState.text.trim() === '')
    return { type: 'root', children: parseState.text ? [text(parseState.text)] : [] }
  const wholeText: Construct = {
    concrete: true,
    tokenize(effects, ok) {
      share(this.parser, labels)
      effects.enter('paragraph')
      return consumeInline(effects, ALL, exitThen(effects, 'paragraph', ok))
    },
  }
  const disable = { null: ['blockQuote', 'list', 'codeIndented', 'gfmFootnoteDefinition'] }
  const root = parse(parseState, others, { flowInitial: { null: [wholeText] }, disable })
  root.children = root.children?.flatMap((child) => child.children ?? [])
  return root
}

function parse(parseState: ParseState, others: Extensions, own: Extension): TreeNode {
  const { extensions, mdastExtensions } = addOurSyntax(others, parseState)
  return fromMarkdown(parseState.text, { extensions: [...extensions, own], mdastExtensions }) as TreeNode
}

/** micromark makes a link only of a label that its parser has seen, so all parsers of a page use one list. */
function share(parser: ParseContext & Partial<Labels>, labels: Labels): void {
  if (parser.defined === labels.defined) return
  for (const label of parser.gfmFootnotes ?? []) labels.gfmFootnotes.push(label)
  Object.assign(parser, labels)
}
