import { type Block, HostContent, type TextPart } from '../nodes/content.js'
import { isElement } from '../nodes/inspect.js'
import type { Node } from '../nodes/nodes.js'
import { escapeHtml, openingTag } from '../text/escape.js'
import { type HtmlTag, htmlTags } from '../text/html-tags.js'
import type { HtmlEditor } from './html-editor.js'
import type { HeadingLandmark } from './landmarks.js'
import type { Page } from './page.js'

/** A tag, with the editor of the raw HTML that holds it. */
export type EditedTag = [editor: HtmlEditor, tag: HtmlTag]

/** A heading in raw HTML, as a landmark. Within a line of text, the host has parsed its title as Markdown. */
export function htmlHeading(
  page: Page,
  [editor, open]: EditedTag,
  [closeEditor, close]: EditedTag,
): HeadingLandmark | undefined {
  const { host } = page
  const title =
    editor === closeEditor
      ? new HtmlTitle(page, editor.html.slice(open.end, close.start))
      : editor.landmark.contentBefore(closeEditor.landmark)
  if (!title) return undefined
  const id = open.attributes.get('id')?.value
  return {
    kind: 'heading',
    place: editor.placeOf(open),
    element: undefined,
    labels: [],
    id: id ? host.decodeEntities(id) : undefined,
    level: Number(open.name[1]),
    title,
    plainTitle: title,
    markdown: title.text(),
    suffix: undefined,
    isRawHtml: true,
    set: (name, value) => editor.set(open, name, value),
    addClasses: (classes) =>
      editor.set(open, 'class', [open.attributes.get('class')?.value ?? [], classes].flat().join(' ')),
    setLevel(level) {
      editor.replace(open.start + 2, open.start + 3, String(level))
      closeEditor.replace(close.start + 3, close.start + 4, String(level))
    },
    setTitle(nodes) {
      const [before = '', after = ''] = htmlAround(nodes)
      editor.insert(open.end, before)
      closeEditor.insert(close.start, after)
    },
    wrap(wrapper) {
      const [before = '', after = ''] = htmlAround([{ ...wrapper, children: [title, ...wrapper.children] }])
      editor.insert(open.start, before)
      closeEditor.insert(close.end, after)
    },
  }
}

/** The HTML before and after the title among some nodes. No text holds U+0000, which the hosts replace. */
function htmlAround(nodes: readonly Node[]): string[] {
  const write = (node: Node): string => {
    if (typeof node === 'string') return escapeHtml(node)
    if (!isElement(node)) return '\0'
    return `${openingTag(node.tag, node.attributes)}${node.children.map(write).join('')}</${node.tag}>`
  }
  return nodes.map(write).join('').split('\0')
}

/** The words between a raw heading's tags. A copy of it is those words as text. */
class HtmlTitle extends HostContent {
  readonly isInline = true

  constructor(
    private readonly page: Page,
    private readonly html: string,
  ) {
    super()
  }

  parts(): TextPart[] {
    const html = this.html.replace(/<!--.*?(?:-->|$)/gs, '')
    let [text, from] = ['', 0]
    for (const { start, end } of htmlTags(html)) [text, from] = [text + html.slice(from, start), end]
    const value = this.page.host.decodeEntities(text + html.slice(from))
    return [{ kind: 'text', value: value.trim().replace(/\s*\n\s*/g, ' ') }]
  }

  blocks(): Block[] {
    return []
  }

  asTitle(): HostContent {
    return this.withoutStart(0)
  }

  withoutStart(length: number): HostContent {
    return this.page.host.plainText(this.text().slice(length))
  }

  titleHtml(): string {
    return escapeHtml(this.text())
  }

  hasLink(): boolean {
    return /<a[\s>]/i.test(this.html)
  }
}
