import {
  codeBlock,
  h,
  label,
  type OptionType,
  type OptionValues,
  type Output,
  option,
  type RunContext,
} from '#core'
import { captioned } from './captions.js'
import { checkRanges, joinLines, type Line, type LineRange, lineRanges } from './lines.js'

/** The types of the options of a block of code. */
export type ListingOptionTypes = {
  caption: OptionType<string>
  'emphasize-lines': OptionType<LineRange[]>
  linenos: OptionType<boolean>
  'lineno-start': OptionType<number>
  'number-lines': OptionType<number>
  dedent: OptionType<number | 'shared'>
  substitutions: OptionType<boolean>
  force: OptionType<boolean>
  class: OptionType<string[]>
  name: OptionType<string>
}

/** The options that `code`, `literalinclude` and a literal `include` share. */
export const listingOptions: ListingOptionTypes = {
  caption: option.string,
  'emphasize-lines': lineRanges,
  linenos: option.flag,
  'lineno-start': option.nonNegativeInteger,
  'number-lines': (text) => option.nonNegativeInteger(text || '1'),
  dedent: (text) => (text === '' ? 'shared' : option.nonNegativeInteger(text)),
  substitutions: option.flag,
  // It quiets Sphinx's highlighter. It is taken so that pages written for Sphinx give no message.
  force: option.flag,
  class: option.classList,
  name: option.string,
}

/** A block of code for the host's highlighter, under its caption. */
export function listing(
  lines: readonly Line[],
  language: string | undefined,
  options: OptionValues<ListingOptionTypes>,
  context: RunContext,
): Output {
  const { name, class: classes = [] } = options
  const text = options.substitutions ? context.substitute(joinLines(lines)) : joinLines(lines)
  const meta = [emphasis(options['emphasize-lines'] ?? [], lines.length, context), numbering(options)]
  const block = codeBlock(text, language, meta.filter(Boolean).join(' '))
  const caption = options.caption ? context.parseInline(options.caption) : undefined
  if (!caption && classes.length === 0) return [name !== undefined && label({ name }), block]
  // A highlighter writes the whole `pre`, and would drop classes that were set on it.
  return captioned({ sequence: 'code', name, caption }, context, (shown) =>
    h(
      'div',
      { class: ['literal-block-wrapper', ...classes] },
      shown && h('p', { class: 'code-block-caption' }, shown),
      block,
    ),
  )
}

/** `{1,3-5}`, as Shiki's transformers, VitePress and Docusaurus read it. */
function emphasis(ranges: readonly LineRange[], count: number, context: RunContext): string {
  checkRanges('emphasize-lines', ranges, count, context)
  const parts = ranges
    .filter(({ first }) => first <= count)
    .map(({ first, last = count }) =>
      Math.min(last, count) > first ? `${first}-${Math.min(last, count)}` : first,
    )
  return parts.length > 0 ? `{${parts.join(',')}}` : ''
}

function numbering(options: OptionValues<ListingOptionTypes>): string {
  const start = options['lineno-start'] ?? options['number-lines'] ?? (options.linenos ? 1 : undefined)
  if (start === undefined) return ''
  return start === 1 ? 'showLineNumbers' : `showLineNumbers=${start}`
}
