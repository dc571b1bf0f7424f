import type { Options } from 'mdast-util-from-markdown'
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types'
import type { Processor } from 'unified'
import type { BlockRule } from '#core'
import { blockConstruct, endsParagraphMarkup } from './block.js'
import { fromMarkdownExtension } from './from-markdown.js'
import { inlineConstructs, startsWithRole } from './inline.js'
import type { ParseState } from './parse-state.js'
import { byStart } from './tokens.js'

/** What mdast-util-from-markdown takes. */
export interface Extensions {
  extensions: Extension[]
  mdastExtensions: NonNullable<Options['mdastExtensions']>
}

/** The fields of a processor's data in which remark-parse looks for extensions. */
interface ParserData {
  micromarkExtensions?: Extensions['extensions'] | undefined
  fromMarkdownExtensions?: Extensions['mdastExtensions'] | undefined
}

/** The syntax that the pipeline's other plugins have added. */
export function extensionsOf(processor: Processor): Extensions {
  const { micromarkExtensions = [], fromMarkdownExtensions = [] } = processor.data() as ParserData
  return { extensions: micromarkExtensions, mdastExtensions: fromMarkdownExtensions }
}

/** Adds our syntax for one text. It comes last, so micromark tries it first, and it takes only our names. */
export function addOurSyntax(others: Extensions, parseState: ParseState): Extensions {
  const fitsText = ({ hint }: BlockRule) => hint.test(parseState.text)
  const rules = parseState.syntax.markedRules.filter(fitsText)
  const ofParagraphs = parseState.syntax.paragraphRules
    .filter(fitsText)
    .map((rule) => blockConstruct(rule, parseState))
  const ours: Extension = {
    flow: {
      ...byStart(rules.map((rule) => [rule.starts ?? '', blockConstruct(rule, parseState)])),
      null: ofParagraphs,
    },
    text: inlineConstructs(parseState),
  }
  const blockStarts = rules.map(({ starts }) => starts).join('')
  const theirs = others.extensions
    // MDX reads a line that starts with a brace as an expression, before any rule for text is asked.
    .map((other) => yielding(other, '{', (context) => startsWithRole(parseState, context.now().offset)))
    // remark-math takes the closing `$$` of a display that began in mid-line for an opener, and the page for its TeX.
    .map((other) =>
      yielding(other, blockStarts, (context) => endsParagraphMarkup(context, parseState, rules)),
    )
  return {
    extensions: [...theirs, ours],
    mdastExtensions: [...others.mdastExtensions, fromMarkdownExtension(parseState)],
  }
}

/** Runs the pipeline's own parser with our syntax added. */
export function withOurSyntax<Tree>(processor: Processor, parseState: ParseState, parse: () => Tree): Tree {
  const data = processor.data() as ParserData
  const { micromarkExtensions, fromMarkdownExtensions } = data
  const all = addOurSyntax(extensionsOf(processor), parseState)
  Object.assign(data, { micromarkExtensions: all.extensions, fromMarkdownExtensions: all.mdastExtensions })
  try {
    return parse()
  } finally {
    Object.assign(data, { micromarkExtensions, fromMarkdownExtensions })
  }
}

/** Keeps another plugin's blocks from starting at some characters wherever `isOurs` says that the line is ours. */
function yielding(
  extension: Extension,
  starts: string,
  isOurs: (context: TokenizeContext) => boolean,
): Extension {
  let { flow } = extension
  for (const start of starts) {
    const code = start.charCodeAt(0)
    if (!flow?.[code]) continue
    const constructs = [flow[code]].flat().map(
      (construct): Construct => ({
        ...construct,
        tokenize(effects, ok, nok) {
          return isOurs(this) ? nok : construct.tokenize.call(this, effects, ok, nok)
        },
      }),
    )
    flow = { ...flow, [code]: constructs }
  }
  return flow === extension.flow ? extension : { ...extension, flow }
}
