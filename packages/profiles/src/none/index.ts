// The lenient reading, for pages whose generator is not known. It allows for what the common ones may do.

import { dirname, join } from 'node:path'
import { defineProfile, type IdWriting, type Profile, type SiteContext } from '#site/public'
import {
  bracesObjection,
  DOCUSAURUS_MARKUP,
  docusaurusIn,
  escapeForMdx,
  mdxForms,
  SITE_ALIAS,
  titleObjection,
} from '../docusaurus/id-writing.js'
import { isSnippetLine, PYTHON_PINNING } from '../mkdocs/ids.js'
import { BRACES, emphasisObjection, HTML_COMMENT, MDX_COMMENT, PARENS } from '../shared/id-forms.js'
import { definitionLists, taskLists } from '../shared/lists.js'
import { ancestors, attributeIds, isInside, isMdx } from '../shared/tools.js'
import { hasHostInclude, indentedBodies } from './markup.js'
import { signFinder } from './signs.js'

/** The files in which Sphinx, Jupyter Book, MyST, Quarto and Jekyll name pages. */
const NAVIGATION_FILES = ['conf.py', '_toc.yml', 'myst.yml', '_quarto.yml', '_config.yml']

const pinningIn =
  (context: SiteContext): IdWriting['pinning'] =>
  ({ file, text, settings: { style } }) => {
    const python = style === 'python-markdown' || style === 'pymdownx' ? PYTHON_PINNING : undefined
    const docusaurus = docusaurusAbove(file, context)
    const mayBeDocusaurus = style === 'github-slugger' || docusaurus !== undefined
    const forms = isMdx(file)
      ? mdxForms(text, docusaurus?.readsComments !== false)
      : [BRACES, HTML_COMMENT, MDX_COMMENT]
    return {
      ...python,
      pullsInHeadings: (line) => isSnippetLine(line) || /^\s*<!-- *@include:/.test(line),
      forms: [...forms, PARENS],
      ...(style === 'github-slugger' && { unsureMarkup: DOCUSAURUS_MARKUP }),
      ...(isMdx(file) && { respell: escapeForMdx }),
      objection: (written, heading, line) =>
        (mayBeDocusaurus ? bracesObjection(written, heading, line) : undefined) ??
        emphasisObjection(written, heading) ??
        (docusaurus && titleObjection(written, heading, text)),
    }
  }

/** The profile of pages that no known generator builds. */
export const none: Profile = defineProfile({
  name: 'none',
  title: 'no generator',
  open: (context) => ({
    runsMarkmoor: true,
    aliases: [SITE_ALIAS],
    reading: {
      addSyntax: (md) => void md.use(definitionLists).use(taskLists),
      setUp: (md) => void md.use(attributeIds).use(indentedBodies),
      needsText: (token) => hasHostInclude([token]),
      inspect(page) {
        if (hasHostInclude(page.tokens)) page.mayHaveOtherIds('the generator pulls something into that page')
      },
    },
    ids: { pinning: pinningIn(context) },
    signOf: signFinder(context),
    navigationFiles: () =>
      context
        .nearFolders()
        .flatMap((each) => NAVIGATION_FILES.map((name) => join(each, name)))
        .filter(context.isFile),
  }),
})

function docusaurusAbove(
  file: string,
  { repository: top, read }: SiteContext,
): ReturnType<typeof docusaurusIn> {
  for (const folder of ancestors(dirname(file))) {
    if (top !== undefined && !isInside(top, folder)) break
    const found = docusaurusIn(folder, read) ?? docusaurusIn(join(folder, 'website'), read)
    if (found) return found
  }
  return undefined
}
