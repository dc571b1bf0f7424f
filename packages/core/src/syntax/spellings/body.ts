import type { Directive } from '../../define/directive.js'
import { isBlank } from '../lines.js'
import { type BlockMatch, type BodyLine, bodiless, type DirectiveCall } from '../rules.js'

/** A directive whose head has been read. */
export interface Split {
  call: Pick<DirectiveCall, 'name' | 'spelling' | 'argument' | 'options' | 'fault'>
  /** All lines of the markup. */
  lines: string[]
  body: BodyLine[]
  /** What precedes the body, less the fence, for writing the directive back. */
  head: string
  fence: string
}

/** Hands a Markdown body to the host, and keeps any other as text. */
export function withBody(
  directive: Pick<Directive, 'body'>,
  { call, lines, body, head, fence }: Split,
): BlockMatch {
  const textOf = ({ line, from }: BodyLine) => (lines[line] ?? '').slice(from)
  const hasText = (line: BodyLine) => !isBlank(textOf(line))
  const trimmed = body.slice(Math.max(0, body.findIndex(hasText)), body.findLastIndex(hasText) + 1)
  if (directive.body !== 'markdown') {
    return bodiless({ ...call, text: trimmed.map(textOf).join('\n'), textLine: trimmed[0]?.line ?? 0 }, lines)
  }
  // A spread that is then added to is slow in V8.
  return {
    call: Object.assign({ text: '', textLine: 0, source: head.trimEnd(), fence }, call),
    length: lines.length,
    body: withoutGaps(trimmed, lines),
  }
}

/** Options may stand between a body's first line and the rest. As empty lines they keep positions true. */
function withoutGaps(body: BodyLine[], lines: readonly string[]): BodyLine[] {
  const filled: BodyLine[] = []
  for (const each of body) {
    for (let line = (filled.at(-1) ?? each).line + 1; line < each.line; line++)
      filled.push({ line, from: lines[line]?.length ?? 0 })
    filled.push(each)
  }
  return filled
}

/** The lines from `start` up to `end`, as body lines. */
export function bodyLines(start: number, end: number, from: (line: number) => number = () => 0): BodyLine[] {
  const body: BodyLine[] = []
  for (let line = start; line < end; line++) body.push({ line, from: from(line) })
  return body
}

/** The same directive with its body left unparsed, for one that is nested too deeply. */
export function tooDeep(match: BlockMatch, lines: readonly string[], limit: number): BlockMatch {
  const { name, spelling } = match.call
  return bodiless({ name, spelling, fault: nestingFault(limit) }, lines.slice(0, match.length))
}

/** The fault of markup that is nested too deeply. */
export function nestingFault(limit: number): { code: string; message: string } {
  return { code: 'limit-exceeded', message: `Markup is nested more than ${limit} deep (limits.nesting).` }
}

/** Writes a directive back as Markdown, given the Markdown of a body that the host parsed. */
export function writeDirective(
  { source, fence, fault, options, spelling, gate }: DirectiveCall,
  body: string,
): string {
  if (gate) return [gate.opener, body, gate.closer].filter(Boolean).join('\n\n')
  if (fence === undefined) return source
  if (fence === ' ') return body ? `${source}\n\n${body.replace(/^(?=.)/gm, '   ')}` : source
  let longest = 2
  for (const [run] of body.matchAll(new RegExp(`${fence}{3,}`, 'g'))) longest = Math.max(longest, run.length)
  const line = fence.repeat(longest + 1)
  // A blank line keeps the body's start from being read as options.
  const gap = spelling === 'myst' && body && (options.length > 0 || /^(?::|---|\s)/.test(body)) ? '\n' : ''
  return [line + source + gap, body, fault ? '' : line].filter(Boolean).join('\n')
}
