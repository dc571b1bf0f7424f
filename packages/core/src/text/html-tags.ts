/** An attribute of a tag. `start` and `end` span its value as written, with its quotes. */
export interface HtmlAttribute {
  /** Without quotes, and with character references still encoded. */
  value: string
  start: number
  end: number
}

/** An opening or closing tag. Names are in lower case. */
export interface HtmlTag {
  name: string
  closing: boolean
  start: number
  end: number
  attributes: Map<string, HtmlAttribute>
}

const OPENING = /<!--|<(\/?)([a-z][a-z\d-]*)/gi
const ATTRIBUTE = /[\s/]*(?:(>)|([^\s"'<>/=]+)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s"'<>]+))?)/y

/** The tags of some raw HTML, less those in comments, scripts and styles. It may be any fragment. */
export function* htmlTags(html: string): Generator<HtmlTag> {
  let index = 0
  for (let found = matchAt(OPENING, html, 0); found; found = matchAt(OPENING, html, index)) {
    index = OPENING.lastIndex
    const name = found[2]?.toLowerCase()
    if (name === undefined) {
      index = skipPast(/-->/g, html, found.index + 2)
      continue
    }
    const attributes = new Map<string, HtmlAttribute>()
    let part = matchAt(ATTRIBUTE, html, index)
    for (; part; part = matchAt(ATTRIBUTE, html, index)) {
      index = ATTRIBUTE.lastIndex
      if (part[1]) break
      const [key, written = ''] = [part[2]?.toLowerCase() ?? '', part[3]]
      const value = /^["']/.test(written) ? written.slice(1, -1) : written
      if (!attributes.has(key)) attributes.set(key, { value, start: index - written.length, end: index })
    }
    if (!part) continue
    const closing = found[1] === '/'
    yield { name, closing, start: found.index, end: index, attributes }
    const holdsNoTags = /^(?:script|style|textarea)$/.test(name)
    if (holdsNoTags && !closing) index = skipPast(new RegExp(`</${name}`, 'gi'), html, index)
  }
}

/** Some raw HTML without its `id` attributes, for a copy that stands on the same page. */
export function withoutHtmlIds(html: string): string {
  let [kept, from] = ['', 0]
  for (const { attributes } of htmlTags(html)) {
    const id = attributes.get('id')
    if (!id) continue
    kept += html.slice(from, id.start).replace(/\sid\s*=?\s*$/i, '')
    from = id.end
  }
  return kept + html.slice(from)
}

function matchAt(expression: RegExp, text: string, index: number): RegExpExecArray | null {
  expression.lastIndex = index
  return expression.exec(text)
}

function skipPast(expression: RegExp, text: string, index: number): number {
  return matchAt(expression, text, index) ? expression.lastIndex : text.length
}
