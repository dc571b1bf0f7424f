import type { StateInline } from 'markdown-it'
import { expandRole, InlineText, type Place, type RoleCall, textOf } from '#core'
import { markOf, withMark } from '../marks.js'
import { type Run, runOf } from '../run.js'
import type { InlineSpot } from '../sheet.js'
import { copyToken } from '../tokens.js'
import { reportRoleLater } from '../unknown.js'
import { writeInline } from '../write.js'

/** What we keep for one state of the inline parser. */
export interface Reading {
  readonly text: InlineText
  /** For each place where a link, image or tag may start: the index of its token, then its offset. */
  readonly starts: number[]
  readonly placeAt: (offset: number) => Place
  readonly isAltText: boolean
}

const PLACED = new Set(['link_open', 'image', 'html_inline'])
const READING: unique symbol = Symbol('markmoor reading')

type Reader = StateInline & { [READING]?: Reading }

/** Reads roles and their like, and notes where links start. */
export function inlineRule(state: StateInline, silent: boolean): boolean {
  const run = runOf(state.env)
  if (!run?.spot) return false
  const { pos } = state
  const code = state.src.charCodeAt(pos)
  if (!silent && opensLink(code))
    readingOf(state, run.spot).starts.push(state.tokens.length + (state.pending ? 1 : 0), pos)
  const { page, spot } = run
  if (!page.syntax.inlineStarts.has(code)) return false

  const reading = readingOf(state, spot)
  const call = page.syntax.readInline(reading.text, pos)
  if (!call || pos + call.source.length > state.posMax) return false
  if (!page.knows(call)) {
    if (!silent) reportRoleLater(run, spot, call, reading.placeAt(pos))
    return false
  }
  const trims = silent ? undefined : page.trims(call)
  if (trims?.before) trimBefore(state)
  if (!silent) pushRole(run, state, reading, call)
  state.pos = pos + call.source.length
  while (trims?.after && state.pos < state.posMax && /\s/.test(state.src.charAt(state.pos))) state.pos++
  return true
}

function trimBefore(state: StateInline): void {
  state.pending = state.pending.trimEnd()
  const last = state.tokens.at(-1)
  if (!state.pending && last?.type === 'softbreak') Object.assign(last, { type: 'text', tag: '' })
}

/** `[`, `!` or `<` */
function opensLink(code: number): boolean {
  return code === 0x5b || code === 0x21 || code === 0x3c
}

/** What we keep for a state, made when first needed. */
export function readingOf(state: Reader, spot: InlineSpot): Reading {
  if (state[READING]) return state[READING]
  if (state.tokens === spot.token.children) spot.state = state
  // A nested state reads what follows the `![` or `^[` at which the outer one stands.
  const outer = spot.state === state ? undefined : spot.state
  const shift = outer ? outer.pos + 2 : 0
  state[READING] = {
    text: new InlineText(state.src),
    starts: [],
    placeAt: (offset) => spot.placeAt(offset + shift),
    isAltText: outer?.src[outer.pos] === '!',
  }
  return state[READING]
}

function pushRole(run: Run, state: StateInline, reading: Reading, call: RoleCall): void {
  const place = reading.placeAt(state.pos)
  const nodes = expandRole(run.page, call, place)
  if (reading.isAltText) {
    state.pending += textOf(nodes)
    return
  }
  for (const token of writeInline(run, nodes, place)) {
    const pushed = state.push(token.type, token.tag, token.nesting)
    // A copy, since the parser goes on to change its tokens, and a substitution's are used again.
    Object.assign(pushed, copyToken(token), { level: pushed.level })
  }
}

/** Marks each link, image and tag with its place, before the parser merges tokens. */
export function placeLinks(state: Reader): void {
  const reading = state[READING]
  if (!reading) return
  const { starts, text } = reading
  // Where a bracket opened nothing, a later start has the same index.
  for (let index = starts.length - 2; index >= 0; index -= 2) {
    const token = state.tokens[starts[index] as number]
    const offset = starts[index + 1] as number
    if (!token || markOf(token) || !PLACED.has(token.type)) continue
    const bracket = token.type === 'image' ? offset + 1 : offset
    const isDefined = () => text.value[(text.bracketAt(bracket)?.close ?? offset) + 1] !== '('
    withMark(token, { place: reading.placeAt(offset), isDefined })
  }
}
