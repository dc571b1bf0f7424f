// The lenient reading, for pages whose generator is not known. It allows for what the common ones may do.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ancestors, isInside, isMdx, repositoryOf } from '../files/paths.js'
import { attributeIds } from '../pages/attribute-ids.js'
import { definitionLists, taskLists } from '../pages/lists.js'
import { foldersToSearch } from './detect.js'
import {
  bracesObjection,
  DOCUSAURUS_MARKUP,
  docusaurusIn,
  escapeForMdx,
  mdxForms,
  SITE_ALIAS,
  titleObjection,
} from './docusaurus-ids.js'
import { BRACES, emphasisObjection, HTML_COMMENT, type IdWriting, MDX_COMMENT, PARENS } from './id-writing.js'
import { isSnippetLine, PYTHON_PINNING } from './mkdocs/ids.js'
import { hasHostInclude, indentedBodies } from './none-markup.js'
import type { Profile } from './profile.js'
import { signFinder } from './signs.js'

/** The files in which Sphinx, Jupyter Book, MyST, Quarto and Jekyll name pages. */
const NAVIGATION_FILES = ['conf.py', '_toc.yml', 'myst.yml', '_quarto.yml', '_config.yml']

const pinning: IdWriting['pinning'] = ({ file, text, settings: { style } }) => {
  const python = style === 'python-markdown' || style === 'pymdownx' ? PYTHON_PINNING : undefined
  const docusaurus = docusaurusAbove(file)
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
export const none: Profile = {
  name: 'none',
  title: 'no generator',
  configFiles: [],
  open: ({ folder }) => ({
    pageFolders: [folder],
    base: '/',
    runsMarkmoor: true,
    options: {},
    assumptions: [],
    aliases: [SITE_ALIAS],
    reading: {
      addSyntax: (md) => void md.use(definitionLists).use(taskLists),
      setUp: (md) => void md.use(attributeIds).use(indentedBodies),
      needsText: (token) => hasHostInclude([token]),
      inspect(page) {
        if (hasHostInclude(page.tokens)) page.mayHaveOtherIds('the generator pulls something into that page')
      },
    },
    ids: { pinning },
    signOf: signFinder(folder),
    get navigationFiles() {
      const files = foldersToSearch(folder).flatMap((each) =>
        NAVIGATION_FILES.map((name) => join(each, name)),
      )
      return files.filter(existsSync)
    },
  }),
}

function docusaurusAbove(file: string): ReturnType<typeof docusaurusIn> {
  const top = repositoryOf(dirname(file))
  for (const folder of ancestors(dirname(file))) {
    if (top !== undefined && !isInside(top, folder)) break
    const found = docusaurusIn(folder) ?? docusaurusIn(join(folder, 'website'))
    if (found) return found
  }
  return undefined
}
