// Holds the rules of docs/architecture.md, and the list of what is promised to users.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle } from '../bench/bundle.mjs'
import { packageNames, read, root } from './support/project.js'

const FEATURES = ['anchors', 'directives', 'equations', 'references', 'roles', 'substitutions']
const ADAPTERS = ['markdown-it', 'remark']
const MAY_IMPORT = {
  slug: [],
  core: ['slug'],
  ...Object.fromEntries(FEATURES.map((name) => [name, ['core', 'slug']])),
  ...Object.fromEntries(ADAPTERS.map((name) => [name, ['core', ...FEATURES]])),
  site: ['core', 'slug', 'markdown-it'],
  cli: ['core', 'slug', 'site'],
}

function importsOf(name) {
  const folder = `packages/${name}/src`
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) =>
      [...read(`${folder}/${file}`).matchAll(/(?:\bfrom |^import |\bimport\(|\brequire\()'([^']+)'/gm)].map(
        ([, from]) => (from.startsWith('.') ? join(folder, file, '..', from) : from),
      ),
    )
    .filter((from) => !from.startsWith(`${folder}/`) && !from.endsWith('package.json'))
}

describe.each(packageNames)('%s', (name) => {
  test('imports only what its layer may', () => {
    const { dependencies, peerDependencies } = JSON.parse(read(`packages/${name}/package.json`))
    const libraries = Object.keys({ ...dependencies, ...peerDependencies }).map((each) =>
      each.replace('@types/', ''),
    )
    const usesNode = name === 'site' || name === 'cli'
    const isAllowed = (from) => {
      if (from.startsWith('#')) return MAY_IMPORT[name].includes(from.slice(1))
      if (from.startsWith('node:')) return usesNode
      return (usesNode || ADAPTERS.includes(name)) && libraries.includes(from.split('/')[0])
    }
    expect(importsOf(name).filter((from) => !isAllowed(from))).toEqual([])
  })
})

describe.each(ADAPTERS)('a browser bundle from markmoor/%s', (adapter) => {
  test.each([...FEATURES, 'default'])('of %s has no other feature, and no KaTeX', (name) => {
    const { files } = bundle(name, `markmoor/${adapter}`)
    const features = FEATURES.filter((feature) =>
      files.some((file) => file.startsWith(`packages/${feature}/`)),
    )
    expect(features).toEqual(name === 'default' ? FEATURES : [name])
    expect(files.filter((file) => /katex|packages\/(?:site|cli)\//.test(file))).toEqual([])
  })
})

/** The names that an entry point exports, types among them. */
function exportsOf(name) {
  const lists = read(`packages/${name}/src/index.ts`).matchAll(/^export (?:type )?\{([^}]*)\}|^export (.*)/gm)
  return [...lists].flatMap(
    ([, list, other]) => other ?? list.split(',').flatMap((item) => item.match(/\w+(?=\s*$)/) ?? []),
  )
}

// A name may be added to these lists. None may ever be taken out.
test.each(
  Object.entries({
    slug: 'CustomStyle Heading HeadingAttribute HeadingPart HeadingReader Slugger SluggerOptions Style StyleName createSlugger styleNames',
    core: `Anchor Attributes Block BlockOrigin BodyKind Config Content Context DeclareContext Destination
      Directive DirectiveHead DirectiveInput DirectiveSpec Element FinishedPage Heading IdSyntax
      IndexedPage Limits Message Node OptionType OptionTypes OptionValues Options Origin Output
      Override PageOptions Permalink PermalinkPlacement Results Role RoleInput RoleSpec RunContext
      Sequence Settings Severity SimpleRole SiteIndex Spelling SubstitutionValue TargetSpec TocEntry
      TocOptions codeBlock defineConfig defineDirective defineRole h label option pending rawHtml
      splitTitle target`,
    'markdown-it': 'Plugin anchors default directives equations references roles substitutions',
    remark:
      'Plugin anchors default directives equations references roles sanitizeSchema substitutions syntax',
    site: 'IndexOptions fileReader indexSite loadConfig',
  }),
)('the public exports of %s', (name, promised) => {
  expect(exportsOf(name).sort()).toEqual(promised.split(/\s+/))
})
