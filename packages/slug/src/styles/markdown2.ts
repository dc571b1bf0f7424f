import { readSource } from '../reader.js'
import { hyphenated, type Rule } from '../rule.js'
import { lowerWords } from './python.js'

const fromTwo = (slug: string, n: number): string => hyphenated(slug, n + 1)

/** The `header-ids` extra. It numbers occurrences, so the first repeat is `-2`, and an empty id is `-1`. */
export const markdown2: Rule = {
  read: readSource,
  slug: (text) => lowerWords(text.normalize('NFKD')).replace(/[ -]+/g, '-'),
  number: (head, slug, registry) => registry.count(head, slug, head || slug ? fromTwo : hyphenated),
  numbersEmpty: (head) => head === '',
}
