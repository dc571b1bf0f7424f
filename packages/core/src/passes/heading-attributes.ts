import { isHarmless, TOC_LABEL } from '#ids'
import type { HeadingLandmark, Landmark } from '../page/landmarks.js'
import type { Page } from '../page/page.js'
import type { Section } from '../page/sections.js'
import { locate } from '../page/sources.js'

const OMIT_COMMENT = /(?:<!--|\{\/\*) *omit (?:from|in) toc *(?:-->|\*\/\})\s*$/

/** Whether a class, or a comment at its end or on the line above, keeps a heading out of the contents. */
export function isUnlisted(
  { markdown, suffix, place }: HeadingLandmark,
  previous: Landmark | undefined,
): boolean {
  if (OMIT_COMMENT.test(markdown) || suffix?.classes.some((name) => name === 'unlisted' || name === 'no_toc'))
    return true
  if (previous?.kind !== 'html' || !OMIT_COMMENT.test(previous.html)) return false
  const [above, own] = [locate(previous.place), locate(place)]
  return above.line === own.line - 1 && above.column <= own.column
}

/** Gives a heading the classes and attributes that its braces hold, and reports those that it cannot have. */
export function applySuffix(page: Page, section: Section): void {
  const { heading: landmark } = section
  if (landmark.suffix?.classes.length) landmark.addClasses(landmark.suffix.classes)
  for (const [name, value] of landmark.suffix?.pairs ?? []) {
    if (name === TOC_LABEL) section.tocLabel = page.host.decodeEntities(value)
    else if (name === 'class') landmark.addClasses(value.split(/\s+/).filter(Boolean))
    else {
      const advice = adviceAgainst(name, value, page.settings.allowRaw)
      if (advice)
        page.messages.add(
          landmark.place,
          'invalid-option',
          `A heading cannot have the attribute "${name}". ${advice}`,
        )
      else landmark.set(name, value)
    }
  }
}

/** Why a heading cannot have an attribute, if it cannot. */
function adviceAgainst(name: string, value: string, allowRaw: boolean): string | undefined {
  if (name === 'id') return `Write it as #${value}.`
  const attributeName = /^[A-Za-z][\w:.-]*$/
  if (!attributeName.test(name)) return 'If the braces are words, put a backslash before them.'
  return isHarmless(name, value) || allowRaw ? undefined : 'It needs the allowRaw option.'
}
