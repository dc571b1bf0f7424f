import { readWords } from '../reader.js'
import { numberWithHyphen, type Rule } from '../rule.js'

const FNV_OFFSET = 0x811c9dc5
const FNV_PRIME = 0x01000193

/** Six hex digits: 32-bit FNV-1a over the UTF-16 code units, with the top byte folded into the lowest. */
export const hash: Rule = {
  read: readWords,
  slug(text) {
    let sum = FNV_OFFSET
    for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), FNV_PRIME)
    return ((sum >>> 24) ^ (sum & 0xffffff)).toString(16).padStart(6, '0')
  },
  number: numberWithHyphen,
}
