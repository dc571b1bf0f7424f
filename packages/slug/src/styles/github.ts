import { unicode13WordRuns } from '#unicode-13'
import { asIs, byParts, words } from '../reader.js'
import { numberWithHyphen, type Rule, type Tunable } from '../rule.js'
import { outsideRuns } from './word-runs.js'

/** What each ASCII character becomes, or 0 where it is dropped. */
const ASCII_TABLE = new Uint8Array(128).map((_, code) =>
  String.fromCharCode(code)
    .toLowerCase()
    .replace(/[^\w -]/g, '\0')
    .replaceAll(' ', '-')
    .charCodeAt(0),
)

const LONGEST_BY_TABLE = 256
/** One scratch array for each length of text. Making a new one for each heading doubles the time. */
const scratch: number[][] = []

/** The slug of a short ASCII text, as nearly all real headings are, in one pass. */
function slugByTable(text: string): string | undefined {
  const end = text.length
  if (end > LONGEST_BY_TABLE) return undefined
  scratch[end] ??= Array(end).fill(0)
  const codes = scratch[end]
  let length = 0
  // V8 has many kinds of string, and asking this one for its method at each step can double the time.
  for (let index = 0; index < end; index++) {
    const code = ''.charCodeAt.call(text, index)
    if (code > 127) return undefined
    const kept = ASCII_TABLE[code]
    if (kept) codes[length++] = kept
  }
  return String.fromCharCode(...codes).slice(0, length)
}

/** The setting that GitHub's styles have. */
export interface CaseKnob {
  /** Leaves capitals as they are. Default: `false`. */
  keepCase?: boolean
}

function githubStyle(
  read: Rule['read'],
  lower: (text: string) => string,
  dropped: () => RegExp,
): Tunable<CaseKnob> {
  const hyphenate = (text: string) => text.replace(dropped(), '').replaceAll(' ', '-')
  return {
    knobs: { keepCase: false },
    rule: ({ keepCase }) => ({
      read,
      slug: keepCase ? hyphenate : (text) => slugByTable(text) ?? hyphenate(lower(text)),
      number: numberWithHyphen,
    }),
  }
}

const droppedByGithub = /[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control} -]/gu
let droppedBySlugger: RegExp | undefined

/** Lower-cases each code point by itself. Sigma is the one letter for which that makes a difference. */
export const lowerEach = (text: string): string => text.replaceAll('Σ', 'σ').toLowerCase()

// GitHub and rehype-slug take a footnote's number, which is not known yet. The label often is that number.
const wordsAndFootnotes = { ...words, footnote: asIs }

/** How github.com reads a heading. */
export const readAsGithub: Rule['read'] = byParts(wordsAndFootnotes)

/** github.com's rule. */
export const github: Tunable<CaseKnob> = githubStyle(readAsGithub, lowerEach, () => droppedByGithub)

/** github-slugger's rule: a final sigma, no joiners, and no letter newer than Unicode 13. */
export const githubSlugger: Tunable<CaseKnob> = githubStyle(
  byParts({ ...wordsAndFootnotes, emoji: ({ shown }) => shown ?? '' }),
  (text) => text.toLowerCase(),
  () => (droppedBySlugger ??= outsideRuns(unicode13WordRuns)),
)
