// A site's own raw HTML keeps its ids, which its scripts and styles may name. A stranger's does not.
import type { HtmlEditor } from '../page/html-editor.js'
import type { Page } from '../page/page.js'
import { escapeHtml } from '../text/escape.js'
import type { HtmlTag } from '../text/html-tags.js'
import { USER_CONTENT } from '../text/urls.js'

const IS_AN_ID = /^(?:id|name)$/
const LISTS_IDS = /^(?:for|form|list|headers|popovertarget|aria-(?:labelledby|describedby|controls|owns))$/
const IS_AN_ADDRESS = /^(?:href|xlink:href|usemap)$/

/** Whether the page's prefix says that it is a stranger's. */
export function isUserContent(page: Page): boolean {
  return page.ids.slugger.prefix.startsWith(USER_CONTENT)
}

/** Puts the prefix before the ids that a tag has or names. What reads the tag afterwards sees the new ones. */
export function prefixIdsIn({ ids, host }: Page, editor: HtmlEditor, tag: HtmlTag): void {
  const prefixed = (name: string, value: string) => {
    if (IS_AN_ID.test(name)) return ids.prefixed(value)
    if (LISTS_IDS.test(name)) return value.replace(/\S+/g, (id) => ids.prefixed(id))
    // The address of an `a` is resolved, and checked, as any link's is.
    const namesId = IS_AN_ADDRESS.test(name) && tag.name !== 'a' && value.startsWith('#')
    return namesId ? `#${ids.prefixed(value.slice(1))}` : value
  }
  for (const [name, attribute] of tag.attributes) {
    const written = host.decodeEntities(attribute.value)
    const value = written && prefixed(name, written)
    if (value === written) continue
    editor.set(tag, name, value)
    attribute.value = escapeHtml(value)
  }
}
