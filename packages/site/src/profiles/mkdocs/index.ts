import { resolve } from 'node:path'
import { BRACES, emphasisObjection } from '../id-writing.js'
import { none } from '../none.js'
import type { GeneratorSite, Profile } from '../profile.js'
import { readConfig, textIn } from './config.js'
import { NO_ATTR_LIST, PYTHON_PINNING } from './ids.js'

/** MkDocs, with Material's usual extensions and plugins. */
export const mkdocs: Profile = {
  name: 'mkdocs',
  title: 'MkDocs',
  configFiles: ['mkdocs.yml', 'mkdocs.yaml'],
  open(context) {
    const { fields, extensions, assumptions } = readConfig(context)
    const hasAttrList = extensions.has('attr_list')
    return {
      ...(none.open(context) as GeneratorSite),
      pageFolders: [resolve(context.folder, textIn(fields, 'docs_dir') ?? 'docs')],
      runsMarkmoor: false,
      options: { style: 'python-markdown', idSyntax: hasAttrList ? ['braces'] : [] },
      assumptions,
      ids: {
        pinning: () => ({
          ...PYTHON_PINNING,
          forms: hasAttrList ? [BRACES] : [],
          whyNoForm: hasAttrList ? undefined : NO_ATTR_LIST,
          objection: emphasisObjection,
        }),
      },
    }
  },
}
