import type { StateInline } from 'markdown-it'
import { expandRole, knowsRole, type RoleCall, textOf, trimsOf, withoutLinks } from '#core'
import { markOf, withMark } from '../marks.js'
import { type Run, runOf } from '../run.js'
import type { Reading } from '../spot.js'
import { copyToken } from '../tokens.js'
import { reportRoleLater } from '../unknown.js'
import { writeInline } from '../write.js'

const PLACED = new Set(['link_open', 'image', 'html_inline'])

/** Reads roles and their like, and notes where links start. */
export function inlineRule(state: StateInline, silent: boolean): boolean {
  const run = runOf(state.env)
  if (!run?.spot) return false
  const { pos } = state
  const code = state.src.charCodeAt(pos)
  if (!silent && opensLink(code))
    run.spot.readingOf(state).starts.push(state.tokens.length + (state.pending ? 1 : 0), pos)
  const { page, spot } = run
  if (!page.syntax.inlineStarts.has(code)) return false

  const reading = spot.readingOf(state)
  const call = page.syntax.readInline(reading.text, pos)
  if (!call || pos + call.source.length > state.posMax) return false
  if (!knowsRole(page, call)) {
    if (!silent) reportRoleLater(run, spot, call, reading.placeAt(pos))
    return false
  }
  const trims = silent ? undefined : trimsOf(page, call)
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

function pushRole(run: Run, state: StateInline, reading: Reading, call: RoleCall): void {
  const place = reading.placeAt(state.pos)
  const expanded = expandRole(run.page, call, place)
  const nodes = state.linkLevel > 0 ? withoutLinks(expanded) : expanded
  if (reading.isAltText) {
    state.pending += textOf(nodes)
    return
  }
  run.withRoles.add(reading.spot.token)
  for (const token of writeInline(run, nodes, place)) {
    const pushed = state.push(token.type, token.tag, token.nesting)
    // A copy, since the parser goes on to change its tokens, and a substitution's are used again.
    Object.assign(pushed, copyToken(token), { level: pushed.level })
  }
}

/** Marks each link, image and tag with its place, before the parser merges tokens. */
export function placeLinks(state: StateInline): void {
  const reading = runOf(state.env)?.spot?.takeReading(state)
  if (!reading) return
  const { starts, spot } = reading
  const isIncluded = spot.sheet.source.linkFolder !== ''
  // Where a bracket opened nothing, a later start has the same index.
  for (let index = starts.length - 2; index >= 0; index -= 2) {
    const token = state.tokens[starts[index] as number]
    const offset = starts[index + 1] as number
    if (!token || markOf(token) || !PLACED.has(token.type)) continue
    withMark(token, {
      place: reading.placeAt(offset),
      isDefined: isIncluded && usesDefinition(reading, offset),
    })
  }
}

function usesDefinition({ text }: Reading, offset: number): boolean {
  const brackets = text.bracketAt(text.value[offset] === '!' ? offset + 1 : offset)
  return brackets !== undefined && text.value[brackets.close + 1] !== '('
}
