// The types in a signature or a field, each a link where the site or an inventory has it.
import type { Output, RunContext } from '#markmoor'
import { objectLink } from './python-roles.js'

const PIECE = /"[^"]*"|'[^']*'|~?[\p{L}_][\p{L}\p{N}_.]*|->|./gsu

/** A type such as `list[tide.Port] | None`. A name in it may be the end of a longer one. */
export function linkedType(type: string, context: RunContext): Output {
  return (type.match(PIECE) ?? []).map((piece) => linkedPiece(piece, context))
}

/** The parameters and the result of a signature, with the types of their annotations linked. */
export function linkedCall(call: string, context: RunContext): Output {
  let depth = 0
  let isType: boolean | 'result' = false
  return (call.match(PIECE) ?? []).map((piece) => {
    if ('([{'.includes(piece)) depth++
    else if (')]}'.includes(piece)) depth--
    else if (depth === 1 && /^[:,=]$/.test(piece) && isType !== 'result') isType = piece === ':'
    if (piece !== '->' || depth > 0) return isType ? linkedPiece(piece, context) : piece
    isType = 'result'
    return '→'
  })
}

function linkedPiece(piece: string, context: RunContext): Output {
  if (!/^~?[\p{L}_]/u.test(piece)) return piece
  // As in Sphinx, `~` and `typing.` leave the last name alone.
  const shown = /^(?:~|typing\.)/.test(piece) ? piece.replace(/^~|.*\./g, '') : piece
  return objectLink('class', { name: piece.replace(/^~/, ''), isPartial: true }, shown, context)
}
