import { comparable, didYouMean, Suggester, spellingNote } from './suggest.js'

/** Searching a page with more ids for each broken link would take quadratic time. */
const MOST_SEARCHED = 300
const LEAST_LIKENESS = 0.4

/** Says which of a page's ids a broken link may have meant. */
export class IdHints {
  readonly #ids: [id: string, comparable: string][]
  readonly #slips: Suggester

  constructor(ids: Iterable<string>) {
    const all = [...ids]
    this.#ids = all.length > MOST_SEARCHED ? [] : all.map((id) => [id, comparable(id)])
    this.#slips = new Suggester(all, 1 / 4)
  }

  /** The sentences to end a message with, or `''`. */
  hintFor(id: string): string {
    const known = this.#mostAlike(comparable(id)) ?? this.#slips.nearest(id)
    return spellingNote(id, known) + didYouMean(known && `#${known}`)
  }

  /** Compares pairs of letters, which a heading keeps when it gains, loses or reorders words. One word must stay. */
  #mostAlike(wanted: string): string | undefined {
    const pairs = new Map<number, number>()
    for (let index = 0; index <= wanted.length; index++) pairs.set(pairAt(wanted, index), -1)
    const stems = stemsOf(wanted)
    let best: string | undefined
    let bestLikeness = LEAST_LIKENESS
    for (const [turn, [id, other]] of this.#ids.entries()) {
      let shared = 0
      for (let index = 0; index <= other.length; index++) {
        const pair = pairAt(other, index)
        // Each pair counts once in a turn.
        if ((pairs.get(pair) ?? turn) === turn) continue
        pairs.set(pair, turn)
        shared++
      }
      const likeness = other === wanted ? 2 : (2 * shared) / (wanted.length + other.length + 2)
      if (
        likeness > bestLikeness &&
        (other === wanted || stemsOf(other).some((stem) => stems.includes(stem)))
      )
        [best, bestLikeness] = [id, likeness]
    }
    return best
  }
}

/** The start of each word, which its other forms share. In a script without spaces, each sign is a word. */
function stemsOf(id: string): string[] {
  return id.match(/\p{Ideo}|(?<!\p{L})\p{L}{3,5}/gu) ?? []
}

/** The letters on both sides of a position, as one number. */
function pairAt(text: string, index: number): number {
  const before = index > 0 ? text.charCodeAt(index - 1) : 0
  return (before << 14) ^ (index < text.length ? text.charCodeAt(index) : 0)
}
