import { readWords } from '../reader.js'
import { numberByCountingUp, type Rule, type Tunable } from '../rule.js'

const number = numberByCountingUp('_i')

/** Searches no further than the last `closer`, so that openers with none cost linear time. */
function replaceClosed(text: string, closer: string, pattern: RegExp, replacement: string): string {
  const last = text.lastIndexOf(closer)
  if (last < 0) return text
  const end = last + closer.length
  return text.slice(0, end).replace(pattern, replacement) + text.slice(end)
}

const pod6Rule = (namespace: string): Rule => ({
  read: readWords,
  slug(text) {
    const joined = `${namespace.trim()}:${text.trim()}`
    const unwrapped = replaceClosed(joined, ']]>', /<!\[CDATA\[(.+?)\]\]>/gs, '$1')
    return replaceClosed(unwrapped, '>', /<.+?>/gs, '')
      .trim()
      .replaceAll('/', '.')
      .replace(/ |[\r\n]+/g, '_')
      .replace(/[^\w.:-]/g, '')
  },
  number,
})

/** Perl6::Pod::Parser::AddIds. */
export const pod6: Tunable<{
  /** What stands before the colon. Default: `''`. */
  namespace?: string
}> = { knobs: { namespace: '' }, rule: ({ namespace }) => pod6Rule(namespace) }
