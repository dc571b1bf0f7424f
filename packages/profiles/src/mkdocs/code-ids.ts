// The ids of blocks of code, and those that PyMdown's `highlight` gives to each of their lines.

import type { PageTokens } from '#site/public'
import { type Fields, fieldOf, textIn } from '../shared/fields.js'
import { idIn } from './attr-list.js'
import type { MkDocsConfig } from './config.js'

/** A block of code. `head` is what follows its opening fence. */
interface Code {
  head: string
  lines: string[]
}

const FENCE = /^[> \t]*(`{3,}(?!.*`)|~{3,})(.*)/

/**
 * Parts a page into its fenced code and its other lines, among which each block leaves its first.
 * Python-Markdown finds fences before all else, even in raw HTML.
 */
export function splitFences(text: string): { fences: Code[]; prose: string[] } {
  const fences: Code[] = []
  const prose: string[] = []
  let open: (Code & { fence: string }) | undefined
  for (const line of text.split('\n')) {
    const [, fence, head = ''] = FENCE.exec(line) ?? []
    if (!open) {
      prose.push(line)
      if (fence) open = { fence, head: head.trim(), lines: [] }
    } else if (fence === open.fence && head.trim() === '') {
      fences.push(open)
      open = undefined
    } else open.lines.push(line)
  }
  return { fences, prose }
}

/** Adds the ids. The highlighter numbers a page's fences from 0, and gives the lines of indented code no ids. */
export function addCodeIds(page: PageTokens, fences: readonly Code[], { extensions }: MkDocsConfig): void {
  const idOf = ({ head }: Code) => idIn(/\{([^{]*)\}$/.exec(head)?.[1] ?? '')
  page.addIds(...fences.flatMap((code) => idOf(code) ?? []))

  const settings = extensions.get('pymdownx.highlight') ?? {}
  const superfences = extensions.get('pymdownx.superfences')
  const drawnOtherwise = [superfences?.custom_fences].flat().map((each) => fieldOf(each, 'name'))
  const languageOf = ({ head }: Code) => /^\{? *\.?([\w#.+-]*)/.exec(head)?.[1] ?? ''
  const highlighted = superfences ? fences.filter((code) => !drawnOtherwise.includes(languageOf(code))) : []
  for (const prefix of linePrefixes(settings))
    for (const [number, code] of highlighted.entries()) {
      const written = /\blinenums=["']?(\d+)/.exec(code.head)?.[1]
      const first = (settings.linenums !== false && Number(written)) || 1
      const count = code.lines.join('\n').trim().split('\n').length
      page.addNumberedIds(`${prefix}-${idOf(code) ?? number}-`, first, first + count - 1)
    }
}

function linePrefixes(settings: Fields): string[] {
  if (settings.use_pygments === false) return []
  const anchors = textIn(settings, 'line_anchors') || (settings.anchor_linenums ? '__codelineno' : '')
  return [anchors, textIn(settings, 'line_spans') ?? ''].filter(Boolean)
}
