import { type Context, type OptionType, type OptionValues, option, pageBudget } from '#core'
import { checkRanges, dedent, joinLines, type Line, type LineRange, lineRanges, linesOf } from './lines.js'

/** The types of the options that choose a part of a file. */
export type ExcerptOptionTypes = {
  'start-line': OptionType<number>
  'end-line': OptionType<number>
  'start-after': OptionType<string>
  'start-at': OptionType<string>
  'end-before': OptionType<string>
  'end-at': OptionType<string>
  lines: OptionType<LineRange[]>
  'tab-width': OptionType<number>
  encoding: OptionType<string>
}

type ExcerptOptions = OptionValues<ExcerptOptionTypes> & { readonly dedent?: number | 'shared' }

/** Whether a marker cuts at its own text, as in docutils' `include`, or at its line, as in `literalinclude`. */
type Cut = 'text' | 'line'

const WIDEST_TAB = 16

function marker(text: string): string {
  if (text === '') throw new Error('expected the text to look for')
  return text
}

/** The options that choose a part of a file. */
export const excerptOptions: ExcerptOptionTypes = {
  'start-line': option.integer,
  'end-line': option.integer,
  'start-after': marker,
  'start-at': marker,
  'end-before': marker,
  'end-at': marker,
  lines: lineRanges,
  'tab-width'(text) {
    const width = option.integer(text)
    if (width > WIDEST_TAB) throw new Error(`expected ${WIDEST_TAB} at most`)
    return width
  },
  // The site's `readFile` decodes. The option is taken so that pages written for Sphinx give no message.
  encoding: option.string,
}

/** The lines of a file that the options ask for. */
export function excerpt(all: Line[], options: ExcerptOptions, cut: Cut, context: Context): Line[] {
  let lines = all.slice(options['start-line'], options['end-line'])
  for (const name of ['start-after', 'start-at', 'end-before', 'end-at'] as const) {
    const wanted = options[name]
    if (wanted === undefined) continue
    // As in Sphinx, `end-before` passes over the first line, so that it can be the same text as `start-at`.
    const skipsFirst = name === 'end-before' && (cut === 'line' || options['start-at'] !== undefined)
    lines =
      (cut === 'text' && !name.endsWith('-at') && !skipsFirst
        ? cutAtText(lines, name === 'start-after', wanted)
        : cutAtLine(
            lines,
            name,
            (line, index) => !(skipsFirst && index === 0) && line.text.includes(wanted),
          )) ?? context.fail('include-failed', `The file does not have the text of "${name}": ${wanted}`)
  }
  if (options.lines) lines = pick(lines, options.lines, context)
  const width = options['tab-width'] ?? 0
  if (width > 0) lines = lines.map(({ number, text }) => ({ number, text: expandTabs(text, width) }))
  return dedent(lines, options.dedent ?? 0)
}

function cutAtText(lines: Line[], isStart: boolean, wanted: string): Line[] | undefined {
  const text = joinLines(lines)
  const index = text.indexOf(wanted)
  if (index < 0) return undefined
  const first = lines[0]?.number ?? 1
  if (!isStart) return linesOf(text.slice(0, index), first)
  const end = index + wanted.length + (text[index + wanted.length] === '\n' ? 1 : 0)
  return linesOf(text.slice(end), first + text.slice(0, end).split('\n').length - 1)
}

function cutAtLine(
  lines: Line[],
  name: string,
  fits: (line: Line, index: number) => boolean,
): Line[] | undefined {
  const index = lines.findIndex(fits)
  if (index < 0) return undefined
  const edge = name === 'start-after' || name === 'end-at' ? index + 1 : index
  return name.startsWith('start') ? lines.slice(edge) : lines.slice(0, edge)
}

function pick(lines: Line[], ranges: readonly LineRange[], context: Context): Line[] {
  checkRanges('lines', ranges, lines.length, context)
  let size = 0
  return ranges.flatMap(({ first, last }) => {
    const picked = lines.slice(first - 1, last)
    // Ranges may repeat, so they can ask for far more than the file holds.
    for (const { text } of picked) size += text.length + 1
    context.state(pageBudget).checkSize(size)
    return picked
  })
}

function expandTabs(text: string, width: number): string {
  return text
    .split('\t')
    .reduce((before, part) => before + ' '.repeat(width - (before.length % width)) + part)
}
