import type { StateInline } from 'markdown-it'
import { expandRole, knowsRole, type RoleCall, readInline, textOf, trimsOf, withoutLinks } from '#core'
import type { InlineParse } from './inline-input.js'
import { noteLinkStart } from './link-places.js'
import { type Run, runOf } from './run.js'
import { copyInto } from './tokens.js'
import { holdersOfRoles } from './typographer.js'
import { reportRoleLater } from './unknown.js'
import { writeInline } from './write.js'

/** Reads roles and their like. It notes where links start too, since a rule for that would cost a call at each stop. */
export function roleRule(state: StateInline, silent: boolean): boolean {
  noteLinkStart(state, silent)
  const run = runOf(state.env)
  if (!run?.inlineInput) return false
  const { pos } = state
  const { page, inlineInput } = run
  if (!page.syntax.inlineRulesByStart[state.src.charCodeAt(pos)]) return false

  const parse = inlineInput.parseOf(state)
  const call = readInline(page.syntax, parse.text, pos)
  if (!call || pos + call.source.length > state.posMax) return false
  if (!knowsRole(page, call)) {
    if (!silent) reportRoleLater(run, inlineInput, call, parse.placeAt(pos))
    return false
  }
  if (silent && skipAsBrackets(state, parse, call)) return true
  const trims = silent ? undefined : trimsOf(page, call)
  if (trims?.before) trimBefore(state)
  if (!silent) pushRole(run, state, parse, call)
  state.pos = pos + call.source.length
  while (trims?.after && state.pos < state.posMax && /\s/.test(state.src.charAt(state.pos))) state.pos++
  return true
}

/**
 * In a link's text, markdown-it takes any token that starts with `[` for a link, and gives up the outer one. So it
 * is taken through our brackets a character at a time.
 */
function skipAsBrackets(state: StateInline, { text }: InlineParse, { source }: RoleCall): boolean {
  const { pos } = state
  const close = source.startsWith('[') ? text.bracketAt(pos)?.close : undefined
  if (close === undefined || close >= pos + source.length) return false
  state.pos++
  for (let index = state.pos; index < close; index++) state.cache[index] = index + 1
  return true
}

function trimBefore(state: StateInline): void {
  state.pending = state.pending.trimEnd()
  const last = state.tokens.at(-1)
  if (!state.pending && last?.type === 'softbreak') Object.assign(last, { type: 'text', tag: '' })
}

function pushRole(run: Run, state: StateInline, parse: InlineParse, call: RoleCall): void {
  const place = parse.placeAt(state.pos)
  const expanded = expandRole(run.page, call, place)
  const nodes = state.linkLevel > 0 ? withoutLinks(expanded) : expanded
  const { outer } = parse
  const isAltText = outer?.state.src[outer.state.pos] === '!'
  if (isAltText) {
    state.pending += textOf(nodes)
    return
  }
  run.page.state(holdersOfRoles).add(parse.inlineInput.token)
  for (const token of writeInline(run, nodes, place)) {
    const pushed = state.push(token.type, token.tag, token.nesting)
    const { level } = pushed
    // A copy, since the parser goes on to change its tokens, and a substitution's are used again.
    copyInto(pushed, token).level = level
  }
}
