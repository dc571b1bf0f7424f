import type { StateInline } from 'markdown-it'
import { expandRole, knowsRole, type RoleCall, textOf, trimsOf, withoutLinks } from '#core'
import type { InlineParse } from '../inline-input.js'
import { type Run, runOf } from '../run.js'
import { noteOf, withNote } from '../token-notes.js'
import { copyToken } from '../tokens.js'
import { reportRoleLater } from '../unknown.js'
import { writeInline } from '../write.js'

const PLACED = new Set(['link_open', 'image', 'html_inline'])

/** Reads roles and their like, and notes where links start. */
export function inlineRule(state: StateInline, silent: boolean): boolean {
  const run = runOf(state.env)
  if (!run?.inlineInput) return false
  const { pos } = state
  const code = state.src.charCodeAt(pos)
  if (!silent && opensLink(code))
    run.inlineInput.parseOf(state).starts.push(state.tokens.length + (state.pending ? 1 : 0), pos)
  const { page, inlineInput } = run
  if (!page.syntax.inlineStarts.has(code)) return false

  const parse = inlineInput.parseOf(state)
  const call = page.syntax.readInline(parse.text, pos)
  if (!call || pos + call.source.length > state.posMax) return false
  if (!knowsRole(page, call)) {
    if (!silent) reportRoleLater(run, inlineInput, call, parse.placeAt(pos))
    return false
  }
  const trims = silent ? undefined : trimsOf(page, call)
  if (trims?.before) trimBefore(state)
  if (!silent) pushRole(run, state, parse, call)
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

function pushRole(run: Run, state: StateInline, parse: InlineParse, call: RoleCall): void {
  const place = parse.placeAt(state.pos)
  const expanded = expandRole(run.page, call, place)
  const nodes = state.linkLevel > 0 ? withoutLinks(expanded) : expanded
  if (parse.isAltText) {
    state.pending += textOf(nodes)
    return
  }
  run.withRoles.add(parse.inlineInput.token)
  for (const token of writeInline(run, nodes, place)) {
    const pushed = state.push(token.type, token.tag, token.nesting)
    // A copy, since the parser goes on to change its tokens, and a substitution's are used again.
    Object.assign(pushed, copyToken(token), { level: pushed.level })
  }
}

/** Notes the place of each link, image and tag, before the parser merges tokens. */
export function placeLinks(state: StateInline): void {
  const parse = runOf(state.env)?.inlineInput?.takeParse(state)
  if (!parse) return
  const { starts, inlineInput } = parse
  const isIncluded = inlineInput.input.source.linkFolder !== ''
  // Where a bracket opened nothing, a later start has the same index.
  for (let index = starts.length - 2; index >= 0; index -= 2) {
    const token = state.tokens[starts[index] as number]
    const offset = starts[index + 1] as number
    if (!token || noteOf(token) || !PLACED.has(token.type)) continue
    withNote(token, {
      place: parse.placeAt(offset),
      isDefined: isIncluded && usesDefinition(parse, offset),
    })
  }
}

function usesDefinition({ text }: InlineParse, offset: number): boolean {
  const brackets = text.bracketAt(text.value[offset] === '!' ? offset + 1 : offset)
  return brackets !== undefined && text.value[brackets.close + 1] !== '('
}
