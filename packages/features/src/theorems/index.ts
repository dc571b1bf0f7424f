import { check, type Directive, defineFeature, type Feature, rule, type SequenceSpec } from '#markmoor'
import { gates, solutionDirective, solutionSequence } from './exercises.js'
import { prfRef } from './reference.js'
import { proofDirective, statementDirective } from './statements.js'

/** The directives that also have a form with a start and an end. */
const GATED = ['exercise', 'solution']

/** The options of `theorems`. */
export interface TheoremOptions {
  /** Further kinds, each with its word or format: `{ claim: 'Claim' }`. */
  kinds?: Readonly<Record<string, string>>
  /** For a kind, another whose count it shares: `{ lemma: 'theorem' }`. */
  counters?: Readonly<Record<string, string>>
}

/** sphinx-proof's kinds, and sphinx-exercise's. */
const KINDS = `algorithm assumption axiom conjecture corollary criterion definition example exercise lemma notation
  observation property proposition remark theorem`

/** Theorems, proofs, exercises and solutions, numbered by kind. */
export const theorems: (options?: TheoremOptions) => Feature = /* @__PURE__ */ defineFeature<
  Required<TheoremOptions>
>({
  name: 'theorems',
  defaults: { kinds: {}, counters: {} },
  checks: { kinds: check.recordOf(check.string), counters: check.recordOf(check.string) },
  setup({ kinds, counters }, { titles }) {
    const usual = KINDS.split(/\s+/).map(
      (kind) => [kind, kind.replace(/./, (first) => first.toUpperCase())] as const,
    )
    const solution = titles.solution ?? 'Solution to {exercise}'
    const sequences: Record<string, SequenceSpec> = { solution: solutionSequence(solution) }
    const directives: Record<string, Directive> = {
      proof: proofDirective,
      solution: solutionDirective(solution),
    }
    for (const [kind, english] of [...usual, ...Object.entries(kinds)]) {
      const words = titles[kind] ?? english
      // sphinx-proof keeps its labels apart from Sphinx's, so a page may spell one of each alike.
      const ownNames = kind !== 'exercise' && 'fallback'
      sequences[kind] = {
        format: words.includes('{number}') ? words : `${words} {number}`,
        ownNames,
        counter: counters[kind],
      }
      directives[kind] = statementDirective(kind, words.replace(/\{number\}\p{P}*/u, '').trim())
    }
    const gated = GATED.map((name) => gates(name, directives[name] as Directive))
    return {
      sequences,
      directives: Object.assign(directives, ...gated),
      rules: GATED.map((name) => rule.between(`${name}-start`, `${name}-end`)),
      roles: { 'prf:ref': { ...prfRef(Object.keys(sequences)), aliases: ['proof:ref'] } },
    }
  },
})
