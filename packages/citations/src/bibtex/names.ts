import type { Person } from './entry.js'

/** Reads a field such as `author`: names between `and`, as `First von Last` or `von Last, Jr, First`. */
export function readNames(field: string | undefined): Person[] {
  return splitOutsideBraces(field ?? '', / and /iy)
    .map(readName)
    .filter(({ given, family }) => given.length + family.length > 0)
}

/** A name as `von Last, Jr, First`, in TeX. */
export function invertedName({ given, particles, family, suffix }: Person): string {
  return [[...particles, ...family], suffix, given]
    .map((words) => words.join(' '))
    .filter(Boolean)
    .join(', ')
}

function readName(name: string): Person {
  const [first = [], ...others] = splitOutsideBraces(name, /,/y).map((part) =>
    splitOutsideBraces(part, /\\? |(?<!\\)~/y).filter(Boolean),
  )
  const suffix = others.length > 1 ? (others.shift() ?? []) : []
  const firstParticle = first.findIndex(isParticle)
  // Without a comma, the surname starts at the first particle, or is the last word.
  const given =
    others.length > 0 ? others.flat() : first.splice(0, firstParticle < 0 ? first.length - 1 : firstParticle)
  const particles = first.splice(0, first.slice(0, -1).findLastIndex(isParticle) + 1)
  return { given, particles, family: first, suffix }
}

/** A particle starts in lower case. Braces hide a word's case, unless they hold an accented letter. */
function isParticle(word: string): boolean {
  const visible = word.replace(/\{\\(?:[a-zA-Z]+|.)/g, '').replace(/(?<!\\.)\{[^{}]{2,}\}/g, '')
  return /^\P{L}*\p{Ll}/u.test(visible)
}

function splitOutsideBraces(text: string, separator: RegExp): string[] {
  const parts: string[] = []
  let depth = 0
  let start = 0
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '{') depth++
    else if (text[index] === '}') depth--
    separator.lastIndex = index
    if (depth > 0 || !separator.test(text)) continue
    parts.push(text.slice(start, index))
    start = separator.lastIndex
    index = start - 1
  }
  return [...parts, text.slice(start)]
}
