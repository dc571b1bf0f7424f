import { HtmlEditor } from '../page/html-editor.js'
import { type EditedTag, htmlHeading } from '../page/html-heading.js'
import type { HtmlLandmark, Landmark, LinkLandmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Place } from '../page/sources.js'
import { type HtmlTag, htmlTags } from '../text/html-tags.js'
import { isUserContent, prefixIdsIn } from './user-content.js'

const MATTERS = /\s(?:id|name|href)\s*=|<\/?h[1-6]/i

const rawHtml = () => ({
  editors: [] as HtmlEditor[],
  ids: [] as [id: string, place: Place][],
  /** The tag of a heading that is not closed yet. */
  heading: undefined as EditedTag | undefined,
})

/** Adds the in-page links of raw HTML to the landmarks and, on request, its headings. */
export function gatherRawHtml(page: Page, landmarks: Landmark[]): Landmark[] {
  const matters = (landmark: Landmark): landmark is HtmlLandmark =>
    landmark.kind === 'html' && (MATTERS.test(landmark.html) || isUserContent(page))
  if (!landmarks.some(matters)) return landmarks
  return landmarks.flatMap((landmark) =>
    matters(landmark) ? [landmark, ...landmarksIn(page, landmark)] : landmark,
  )
}

/** Makes the ids of raw HTML link targets. This follows the generated ids, so that it moves none. */
export function recordRawIds(page: Page): void {
  for (const [id, place] of page.state(rawHtml).ids)
    if (!page.ids.records.has(id)) page.ids.add(id, 'html', {}, place)
}

/** Writes what has changed back into the raw HTML. */
export function writeRawHtml(page: Page): void {
  for (const editor of page.state(rawHtml).editors) editor.write()
}

function landmarksIn(page: Page, landmark: HtmlLandmark): Landmark[] {
  const state = page.state(rawHtml)
  const { editors, ids } = state
  const editor = new HtmlEditor(landmark)
  editors.push(editor)
  const found: Landmark[] = []
  for (const tag of htmlTags(editor.html)) {
    if (isUserContent(page)) prefixIdsIn(page, editor, tag)
    const read = (name: string) => page.host.decodeEntities(tag.attributes.get(name)?.value ?? '')
    const isLink = tag.name === 'a'
    for (const id of [read('id'), isLink && read('name')]) if (id) ids.push([id, editor.placeOf(tag)])
    if (isLink && read('href').startsWith('#')) found.push(htmlLink(editor, tag, read('href')))
    if (!page.settings.htmlHeadings || !/^h[1-6]$/.test(tag.name)) continue
    const heading = tag.closing && state.heading && htmlHeading(page, state.heading, [editor, tag])
    if (heading) found.push(heading)
    state.heading = tag.closing ? undefined : [editor, tag]
  }
  return found
}

function htmlLink(editor: HtmlEditor, tag: HtmlTag, href: string): LinkLandmark {
  let url: string | undefined = href
  return {
    kind: 'link',
    place: editor.placeOf(tag),
    isOurs: true,
    isRawHtml: true,
    isEmpty: false,
    isDefined: () => false,
    fill() {},
    get url() {
      return url
    },
    set url(value) {
      url = value
      editor.set(tag, 'href', value ?? '')
    },
  }
}
