import type { Unsafe } from 'mdast-util-to-markdown'
import { escapeRegExp, type Syntax } from '#core'

/** The patterns of text that would be read as our markup. Its author has escaped it, and so must the writer. */
export function lookalikes({ directives, settings }: Syntax): Unsafe[] {
  const name = `(?:${['target', ...directives.keys()].map(escapeRegExp).join('|')})(?![\\w-])`
  const [open, close] = settings.substitutionDelimiters
  const inText: Unsafe[] = [
    { character: ':', before: ':[\\w+.-]+', after: '`' },
    { character: '}', before: '\\{[\\w+.:-]+', after: '`' },
    { character: '|', before: '(?:^|[^\\w|])', after: '\\w(?:[\\w .-]*\\w)?\\|(?!\\w)' },
    { character: open.charAt(0), after: `${escapeRegExp(open.slice(1))} *[\\w.-]+ *${escapeRegExp(close)}` },
    { character: '_', before: '`' },
    { character: '\\', after: '(?:(?:eq)?ref|begin)\\{' },
    { character: '$', after: settings.dollars ? undefined : '\\$' },
  ]
  return [
    ...inText.map(
      (pattern): Unsafe => ({
        ...pattern,
        inConstruct: 'phrasing',
        notInConstruct: ['image', 'imageReference', 'destinationRaw', 'destinationLiteral', 'autolink'],
      }),
    ),
    { character: '{', after: '[:# .][^{}]*\\}\\s*$', inConstruct: 'headingAtx' },
    { character: ':', atBreak: true, after: `:+ *\\{?${name}` },
    { character: '.', atBreak: true, after: `\\. +(?:${name}::|\\|)` },
    { character: '(', atBreak: true, after: '[^()]+\\)=' },
  ]
}
