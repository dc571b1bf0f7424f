// A page and its settings as a link. They stand in the fragment, which a browser sends to no server.
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate'

const START = '#share='

// A short link could otherwise unpack to more than the tab can hold.
const MOST_BYTES = 1_000_000

export const isShared = (hash) => hash.startsWith(START)

/** The fragment for `{ text, settings }`. Throws if the text is too long. */
export function toFragment(shared) {
  const bytes = strToU8(JSON.stringify(shared))
  if (bytes.length > MOST_BYTES) throw new Error('This page is too long for a link.')
  const base64 = btoa(strFromU8(deflateSync(bytes), true))
  return START + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** What a fragment holds, or `undefined` if it is damaged. */
export function fromFragment(hash) {
  try {
    const packed = atob(hash.slice(START.length).replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = inflateSync(strToU8(packed, true), { out: new Uint8Array(MOST_BYTES) })
    const shared = JSON.parse(strFromU8(bytes))
    return typeof shared.text === 'string' ? shared : undefined
  } catch {
    return undefined
  }
}
