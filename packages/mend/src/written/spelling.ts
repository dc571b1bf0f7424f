// Writes a new path or fragment in the manner of the old one.
import { decodePercents } from '#core'
import { splitAddress } from '#site'
import type { Edit } from '../edits/changes.js'
import type { Wrapping, WrittenAddress } from './addresses.js'

/** The characters that would end an address, or be read as something else. */
const UNSAFE: Record<Wrapping, RegExp> = {
  none: /[\s%?#<>"'`\\|]|&(?=#?\w+;)/g,
  angles: /[%?#<>\\|]|&(?=#?\w+;)/g,
  quotes: /[%?#<>"'\\]|&(?=#?\w+;)/g,
  line: /[%?#<>`]/g,
}

/** The edit that gives an address another path, which is decoded. Names that stay keep their spelling. */
export function pathEdit(text: string, address: WrittenAddress, path: string): Edit {
  const written = text.slice(address.start, address.pathEnd ?? address.end).split(/\?|(?<!&)#/, 1)[0] ?? ''
  const [spelled, meant] = [written.split('/'), splitAddress(address.url).path.split('/')]
  const names = path.split('/').map((name) => {
    const kept = spelled.length === meant.length ? spelled[meant.indexOf(name)] : undefined
    return kept ?? spell(name, written, address.wrapping)
  })
  // A first name with a colon would be read as a scheme.
  const start = names[0]?.includes(':') ? './' : ''
  return { start: address.start, end: address.start + written.length, text: start + names.join('/') }
}

/** The edit that gives an address with a fragment another id. */
export function fragmentEdit(text: string, address: WrittenAddress, id: string): Edit {
  const written = text.slice(address.start, address.end)
  const start = written.search(/(?<!&)#/) + 1
  const old = written.slice(start).split(':~:', 1)[0] ?? ''
  return {
    start: address.start + start,
    end: address.start + start + old.length,
    text: spell(id, old, address.wrapping),
  }
}

function spell(name: string, model: string, wrapping: Wrapping): string {
  let spelled = name.replace(UNSAFE[wrapping], percentEncoded)
  if (model.includes('%20')) spelled = spelled.replaceAll(' ', '%20')
  if (/[^\0-\x7f]/.test(decodePercents(model)) && !/[^\0-\x7f]/.test(model))
    spelled = spelled.replace(/[^\0-\x7f]+/g, encodeURIComponent)
  const isBalanced = !/[()]/.test(spelled.replace(/\([^()]*\)/g, ''))
  return wrapping === 'none' && !isBalanced ? spelled.replace(/[()]/g, percentEncoded) : spelled
}

function percentEncoded(character: string): string {
  return /['()]/.test(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character)
}
