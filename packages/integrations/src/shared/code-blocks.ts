// The code of a page that we have rendered goes back to the generator as Markdown, for its highlighter.

const BLOCK = /<pre><code(?: class="language-([^"]*)")?>([^<]*)<\/code><\/pre>/g
const CUT = '<hr class="markmoor-cut">'
const ESCAPED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' }

/** Names that Pygments has, and Shiki lacks. */
const LANGUAGES: [RegExp, string][] = [
  [/^(?:i?python\d?|py3|pycon|pytb)$/i, 'python'],
  [/^(?:|none|default|output)$/i, 'text'],
  [/^shell-session$/i, 'console'],
]

/** A page's blocks of code, as Markdown. */
export function codeOf(html: string): string {
  const fences = [...html.matchAll(BLOCK)].map(([, written = '', escaped = '']) => {
    const language = LANGUAGES.find(([names]) => names.test(written))?.[1] ?? written
    const code = escaped.replace(/&\w+;/g, (entity) => ESCAPED[entity] ?? entity).replace(/\n?$/, '\n')
    const fence = `${code.match(/`{3,}/g)?.sort().at(-1) ?? '``'}\``
    return `${fence}${language.replaceAll('`', '')}\n${code}${fence}`
  })
  return fences.join(`\n\n${CUT}\n\n`)
}

/** A page with the blocks that the generator has made of its `codeOf`. */
export function withCode(html: string, highlighted: string): string {
  const blocks = highlighted.split(CUT)
  let index = 0
  return html.replace(BLOCK, (plain) => blocks[index++] ?? plain)
}
