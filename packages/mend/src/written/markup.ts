// The paths in roles and directives, in each of their three spellings.
import type { Regions } from './regions.js'

/** A range of a file's text. */
export interface Span {
  start: number
  end: number
}

/** A pattern's matches, each with the span of the last group that took part. Needs the flags `d` and `g`. */
export function spansOf(text: string, pattern: RegExp): (Span & { match: RegExpExecArray })[] {
  return [...text.matchAll(pattern)].flatMap((match) => {
    const [start, end] = match.indices?.findLast(Boolean) ?? [0, 0]
    return start < end ? { start, end, match } : []
  })
}

/** Whether markup at an offset is acted on, and not just shown. */
export function isLive(regions: Regions, offset: number): boolean {
  return regions.at(offset) === 'text' || regions.at(offset) === 'directive'
}

/** The arguments of the directives whose names fit `names`, the source of a pattern. */
export function directiveArguments(text: string, regions: Regions, names: string): Span[] {
  const opening = `(?:\`{3,}|~{3,}|:{3,}) *\\{(?:${names})\\}|\\.\\. +(?:\\|[^|\\n]+\\| +)?(?:${names})::`
  const pattern = new RegExp(
    `^[ \\t>]*(?:(?:[-*+]|\\d+[.)]) +)?(?:(?:${opening})[ \\t]*(\\S(?:.*\\S)?)|:{2,}(?:${names})\\[([^\\]\\n]+)\\])`,
    'dgm',
  )
  return spansOf(text, pattern).filter(({ start }) => isLive(regions, start))
}

/** The targets of the roles whose names fit `names`: the whole text, or what is in `<…>` at its end. */
export function roleTargets(text: string, regions: Regions, names: string): Span[] {
  const pattern = new RegExp(
    `(?<!\\\\)(?:(?:\\{(?:${names})\\}|:(?:${names}):)\`([^\`]+)\`|:(?:${names})\\[([^\\]]+)\\])`,
    'dg',
  )
  return spansOf(text, pattern)
    .filter(({ match }) => isLive(regions, match.index))
    .map((span) => targetIn(text, span))
}

/** The values of the options whose names fit `names`. */
export function optionValues(text: string, regions: Regions, names: string): Span[] {
  const pattern = new RegExp(`^[ \\t>]*:(?:${names}):[ \\t]+(\\S(?:.*\\S)?)`, 'dgm')
  return spansOf(text, pattern).filter(({ start }) => isLive(regions, start))
}

/** The entries of every `toctree`. */
export function toctreeEntries(text: string, regions: Regions): Span[] {
  const bodies = [
    /^[ \t>]*(`{3,}|~{3,}|:{3,}) *(?:\{toctree\}|toctree\b).*([\s\S]*?)(?=^[ \t>]*\1|(?![\s\S]))/dgm,
    /^([ \t]*)\.\. +toctree::.*((?:(?:\r\n?|\n)(?:\1[ \t].*|[ \t]*$))+)/dgm,
  ].flatMap((pattern) => spansOf(text, pattern).filter(({ match }) => isLive(regions, match.index)))
  return bodies.flatMap((body) =>
    spansOf(text.slice(body.start, body.end), /^[ \t>]*([^\s:>](?:.*\S)?)/dgm).map(({ start, end }) =>
      targetIn(text, { start: body.start + start, end: body.start + end }),
    ),
  )
}

function targetIn(text: string, { start, end }: Span): Span {
  const [from, to] = /<([^<>]+)>\s*$/d.exec(text.slice(start, end))?.indices?.[1] ?? [0, end - start]
  return { start: start + from, end: start + to }
}
