// What generators share that run a page through a template engine before they read it as Markdown.
import type { PageText, PageTokens, SourceLine } from '#site/public'
import { sourceLines } from './tools.js'

/** The names of the arguments in which a shortcode or an include is usually given an address. */
const ADDRESS_ARGUMENT = /(?<=\s(?:link|href|url|src|image|img)\s*=\s*["'`])[^\s"'`{]+(?=["'`])/g
/** The `tag` of a link that is such an argument. */
export const ARGUMENT = 'argument'

/** What a template needs in order to give a page an id: one of its own, a heading, or text from elsewhere. */
const MAKES_IDS =
  /\bid\s*=|["']id["']|<a\s[^>]*\bname=|^\s*#+ |\b(?:partial\w*|template|include\w*|readFile|(?:Raw)?Content|RenderShortcodes)\b/m

/** Whether a template may add ids. One that cannot be read may. */
export function mayAddIds(template: string | undefined): boolean {
  return template === undefined || MAKES_IDS.test(template)
}

/** Whether a file is one of those beside the Markdown in which a site names its pages. */
export const isTemplateOrData = (file: string): boolean => /\.(?:html|ya?ml|toml|json)$/.test(file)

/** Notes that a page with no text of its own is filled by its layout. */
export function noteIfEmpty({ text, mayHaveOtherIds }: PageTokens): void {
  if (text.trim() === '') mayHaveOtherIds('its layout writes all of that page')
}

/**
 * The opening tags of the blocks that a line of a text is in. In `tags`, the first group marks a closing tag, and the
 * second is the name.
 */
export function blocksAround(text: string, line: number, tags: RegExp): string[] {
  const offset = text.split('\n', line).join('\n').length
  const open: RegExpExecArray[] = []
  const around: string[] = []
  for (const tag of text.matchAll(tags)) {
    const at = tag[1] ? open.findLastIndex((each) => each[2] === tag[2]) : -1
    const [opener] = at < 0 ? [] : open.splice(at)
    if (!tag[1]) open.push(tag)
    else if (opener && opener.index < offset && tag.index > offset) around.push(opener[0])
  }
  return around
}

/** A page's text, from which tags are taken while every other character keeps its place. */
export class Templated {
  private readonly characters: string[]

  constructor(private readonly page: PageText) {
    this.characters = page.text.split('')
  }

  /** Takes away what is never read as Markdown. */
  blank(start: number, end: number): void {
    for (let at = start; at < end; at++) if (this.characters[at] !== '\n') this.characters[at] = ' '
  }

  /** Whether an offset is where the address of a Markdown link or an HTML attribute starts. */
  addressAt(start: number): 'markdown' | 'html' | undefined {
    const before = this.page.text.slice(Math.max(0, start - 20), start)
    if (/\](?:\(\s*|:[ \t]*)$/.test(before)) return 'markdown'
    return /\b(?:href|src|poster)\s*=\s*["']$/.test(before) ? 'html' : undefined
  }

  /** Empties the address that a tag makes, if it makes one, so that the link is not counted a second time. */
  emptyAddress(start: number, end: number): void {
    const kind = this.addressAt(start)
    if (kind) this.blank(start, end)
    if (kind === 'markdown') this.characters.splice(start, 2, '<', '>')
  }

  /** Notes the addresses among the arguments of the tag at an offset. */
  addArguments(tag: string, start: number): void {
    for (const { 0: url, index } of tag.matchAll(ADDRESS_ARGUMENT))
      this.page.addTagLink({ url, tag: ARGUMENT }, start + index)
  }

  lines(): SourceLine[] {
    return sourceLines(this.characters.join(''), this.page.file)
  }
}
