import { numberByCountingUp, type Rule } from '../rule.js'

const number = numberByCountingUp('_i')

/** Searches no further than the last `closer`, so that openers with none cost linear time. */
function replaceClosed(text: string, closer: string, pattern: RegExp, replacement: string): string {
  const last = text.lastIndexOf(closer)
  if (last < 0) return text
  const end = last + closer.length
  return text.slice(0, end).replace(pattern, replacement) + text.slice(end)
}

/** Perl6::Pod::Parser::AddIds. */
export const pod6 = (namespace: string): Rule => ({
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
