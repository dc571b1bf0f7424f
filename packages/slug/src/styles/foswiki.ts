import { readWords } from '../reader.js'
import type { Rule } from '../rule.js'

const LONGEST_REPEAT = 32

const escapeCharacter = (character: string): string => `_${String(character.charCodeAt(0)).padStart(2, '0')}`

function withSuffix(stem: string, n: number): string {
  const suffix = `_AN${n}`
  return stem.slice(0, LONGEST_REPEAT - suffix.length).replace(/_+$/, '') + suffix
}

function nextRepeat(repeat: string): string {
  const at = repeat.lastIndexOf('_AN')
  return withSuffix(repeat.slice(0, at), Number(repeat.slice(at + 3)) + 1)
}

/** Foswiki's anchor names. */
export const foswiki: Rule = {
  read: readWords,
  slug(text) {
    const name = text
      .replace(/[\u0100-\uffff]/g, '')
      .replace(/\p{White_Space}+/gu, '_')
      .replace(/[^\w:.]/g, escapeCharacter)
      .replaceAll('__', '_')
      // The lookbehind keeps a long run in the middle from being scanned again at each of its characters.
      .replace(/^_+|(?<!_)_+$/g, '')
    return /^[A-Za-z]/.test(name) ? name : `A_${name}`
  },
  // Long headings that differ only after the cut share one series, so this is a chain and not a count.
  number: (head, slug, registry) => registry.follow(head, withSuffix(slug, 1), nextRepeat),
}
