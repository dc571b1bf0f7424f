// Sphinx gives a footnote with a name, such as `[^tide]`, the id that a heading of those words would have.
import type { MarkdownIt } from 'markdown-it'
import type { Results } from '#markmoor'
import { createSlugger } from '#slug'

const slugger = createSlugger({ style: 'sphinx' })
/** For each page, the footnote that has each id. */
const owners = new WeakMap<object, Map<string, string>>()

/** Has markdown-it-footnote write those ids. A footnote whose id is taken keeps the plugin's. */
export function namedFootnotes({ renderer: { rules }, utils }: MarkdownIt): void {
  for (const type of ['footnote_ref', 'footnote_open']) {
    const rule = rules[type]
    if (!rule) continue
    rules[type] = (tokens, index, options, env, self) => {
      const html = rule(tokens, index, options, env, self)
      const id = idOf(String(tokens[index]?.meta?.label ?? ''), env?.markmoor as Results)
      return id ? html.replace(/(?<=href="#|id=")fn\d+(?=")/, () => utils.escapeHtml(id)) : html
    }
  }
}

function idOf(label: string, page: Results): string | undefined {
  const id = slugger.label(label)
  const taken = owners.get(page) ?? new Map(page.anchors.map((anchor) => [anchor.id, '']))
  owners.set(page, taken)
  if (!taken.has(id)) taken.set(id, label)
  return taken.get(id) === label ? id : undefined
}
