import type { IdWriting } from '#site/public'
import { BRACES } from '../shared/id-forms.js'
import { docusaurusPinning, escapeForMdx, mdxForms } from './id-writing.js'
import type { Settings } from './settings.js'

/** How an id is written, by the site's version and by how it parses each page, which its extension does not tell. */
export function idWritingOf(settings: Settings, isMdx: (file: string) => boolean): IdWriting {
  return {
    outsideHeadings: (id) =>
      `Docusaurus' own check of anchors sees only <Link id="${id}" />, with Link imported from @docusaurus/Link.`,
    pinning(page) {
      const { escapesIds, readsComments = !escapesIds } = settings
      const { objection } = docusaurusPinning(page, readsComments)
      const prefersComments = readsComments && (!escapesIds || page.file.endsWith('.mdx'))
      const forms = isMdx(page.file) ? mdxForms(page.text, prefersComments) : [BRACES]
      return {
        forms: forms.filter(({ syntax }) => readsComments || syntax !== 'comment'),
        ...(objection && { objection }),
        ...(isMdx(page.file) && { respell: escapesIds ? escapeForMdx : alwaysEscaped }),
      }
    },
  }
}

function alwaysEscaped(written: string): string {
  return written.replace(/^ \{#/, ' \\{#')
}
