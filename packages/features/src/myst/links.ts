// Links whose address starts with a scheme that no browser knows.
import { h, type Rule } from '#markmoor'
import { schemeLinks } from '../shared/scheme-links.js'

/** Where a scheme leads. In `url` and `title`, `{{path}}`, `{{fragment}}` and `{{uri}}` stand for parts of the link. */
export interface Scheme {
  url: string
  /** The text of a link that has none. */
  title?: string
}

/** The schemes that mystmd has. */
export const USUAL_SCHEMES: Record<string, Scheme> = {
  doi: { url: 'https://doi.org/{{path}}', title: '{{uri}}' },
  wiki: { url: 'https://en.wikipedia.org/wiki/{{path}}#{{fragment}}' },
}

/** The rules of `project:`, `path:` and some schemes that lead to other sites. */
export function linkRules(schemes: Readonly<Record<string, Scheme | false>>): Rule[] {
  return [
    schemeLinks('project', (address, text, { parseInline }) => parseInline(`[${text}](<${address}>)`)),
    schemeLinks('path', (href, text, { parseInline }) =>
      h(
        'a',
        { href, class: 'download', download: true },
        text ? parseInline(text).asTitle() : h('code', {}, href),
      ),
    ),
    ...Object.entries(schemes).flatMap(([name, scheme]) => (scheme ? outsideLinks(name, scheme) : [])),
  ]
}

function outsideLinks(name: string, { url, title }: Scheme): Rule {
  return schemeLinks(name, (address, text, { parseInline }) => {
    const [, netloc = '', path = '', query = '', fragment = ''] =
      /^(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(address) ?? []
    const parts = new Map(
      Object.entries({ uri: `${name}:${address}`, scheme: name, netloc, path, query, fragment }),
    )
    const fill = (template: string) =>
      template.replace(/\{\{ *(\w+) *\}\}/g, (_, key) => parts.get(key) ?? '')
    const words = title === undefined ? (netloc + path).replaceAll('_', ' ') : fill(title)
    return h('a', { href: fill(url).replace(/#$/, '') }, text ? parseInline(text).asTitle() : words)
  })
}
