// Holds the rules of docs/architecture.md, and the list of what is promised to users.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundle } from '../bench/bundle.mjs'
import { packageNames, read, root } from './support/project.js'

const FEATURES = ['anchors', 'directives', 'equations', 'references', 'roles', 'substitutions']
const ADAPTERS = ['markdown-it', 'remark']
const FOR_NODE = ['js-config', 'site', 'profiles', 'site-entry', 'mend', 'preview', 'integrations', 'cli']
const MAY_IMPORT = {
  slug: [],
  ids: ['slug', 'slug/internal'],
  core: ['slug', 'ids'],
  ...Object.fromEntries(FEATURES.map((name) => [name, ['core', 'slug', 'ids']])),
  preset: ['core', 'core/public', ...FEATURES],
  ...Object.fromEntries(ADAPTERS.map((name) => [name, ['core', 'preset', 'ids', `ids/${name}`]])),
  citations: ['markmoor'],
  features: ['markmoor', 'citations'],
  'js-config': [],
  site: ['core', 'slug', 'preset', 'features', 'markdown-it', 'js-config'],
  profiles: ['markmoor', 'features', 'slug', 'site/public', 'js-config'],
  'site-entry': ['markmoor', 'site', 'site/public', 'profiles', 'profiles/public'],
  mend: ['core', 'slug', 'site', 'profiles'],
  preview: ['core', 'features', 'site'],
  integrations: ['core', 'slug', 'preset', 'features', 'site', 'profiles', 'preview', ...ADAPTERS],
  cli: ['core', 'slug', 'site', 'profiles', 'mend', 'preview'],
}

function sourcesOf(name) {
  const folder = `packages/${name}/src`
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => `${folder}/${file}`)
}

/** What a file imports, with a relative path counted from the repository's top. */
function specifiersIn(file) {
  return [...read(file).matchAll(/(?:\bfrom |^import |\bimport\(|\brequire\()'([^']+)'/gm)].map(([, from]) =>
    from.startsWith('.') ? join(file, '..', from) : from,
  )
}

function importsOf(name) {
  return sourcesOf(name)
    .flatMap(specifiersIn)
    .filter((from) => !from.startsWith(`packages/${name}/src/`) && !from.endsWith('package.json'))
}

describe.each(packageNames)('%s', (name) => {
  test('imports only what its layer may', () => {
    const { dependencies, peerDependencies, imports = {} } = JSON.parse(read(`packages/${name}/package.json`))
    const libraries = Object.keys({ ...dependencies, ...peerDependencies }).map((each) =>
      each.replace('@types/', ''),
    )
    const usesNode = FOR_NODE.includes(name)
    const isAllowed = (from) => {
      // A package's own file, of which browsers get another.
      if (imports[from]?.browser) return true
      if (from.startsWith('#')) return MAY_IMPORT[name].includes(from.slice(1))
      if (from.startsWith('node:')) return usesNode
      return (
        (usesNode || ADAPTERS.includes(name) || ['ids', 'citations', 'features'].includes(name)) &&
        libraries.some((each) => `${from}/`.startsWith(`${each}/`))
      )
    }
    expect(importsOf(name).filter((from) => !isAllowed(from))).toEqual([])
  })

  test('has at most 9,000 lines', () => {
    const lines = sourcesOf(name).reduce((sum, file) => sum + read(file).split('\n').length - 1, 0)
    expect(lines).toBeLessThanOrEqual(9000)
  })

  test('has no circle of imports, not even of types', () => {
    const files = sourcesOf(name)
    const done = new Set()
    const circles = []
    const follow = (file, way) => {
      if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(' → '))
      else if (!done.has(file)) {
        for (const from of specifiersIn(file))
          if (from.startsWith('packages/') && from.endsWith('.js'))
            follow(from.replace(/\.js$/, '.ts'), [...way, file])
        done.add(file)
      }
    }
    for (const file of files) follow(file, [])
    expect(done.size).toBe(files.length)
    expect(circles).toEqual([])
  })
})

// Books are numbered as Sphinx does, and its inventory is a format that we write, whatever builds the site.
test('the site package names no generator', () => {
  const generator = /docusaurus|vitepress|mkdocs|starlight|eleventy|hugo|jekyll|sphinx/i
  const files = sourcesOf('site').filter((file) => !file.includes('/books/'))
  expect(files.filter((file) => generator.test(read(file)))).toEqual([])
})

test('a profile reads files through its context, so that the cache sees it', () => {
  expect(importsOf('profiles').filter((from) => from.startsWith('node:fs'))).toEqual([])
})

test('an integration imports its own files and the shared ones, and no other integration', () => {
  const partOf = (file) => /^packages\/integrations\/src\/([^/]+)/.exec(file)?.[1]
  const strays = sourcesOf('integrations').flatMap((file) =>
    specifiersIn(file).filter((from) => ![undefined, 'shared', partOf(file)].includes(partOf(from))),
  )
  expect(strays).toEqual([])
})

describe.each(ADAPTERS)('a browser bundle from markmoor/%s', (adapter) => {
  test.each([...FEATURES, 'default'])(
    'of %s has no other feature, no KaTeX, and no parser that it does not need',
    (name) => {
      const { files } = bundle(name, `markmoor/${adapter}`)
      const features = FEATURES.filter((feature) =>
        // Each plugin takes the options of the others, and so has their defaults.
        files.some((file) => file.startsWith(`packages/${feature}/`) && !file.endsWith('/options.js')),
      )
      expect(features).toEqual(name === 'default' ? FEATURES : [name])
      expect(files.filter((file) => /katex|parse5|packages\/(?:site|cli)\//.test(file))).toEqual([])
      const has = (library) => files.some((file) => file.includes(`/node_modules/${library}/`))
      const isFor = (plugin) => adapter === 'remark' && [plugin, 'default'].includes(name)
      expect(has('yaml')).toBe(isFor('substitutions'))
      expect(has('hast-util-from-html-isomorphic')).toBe(isFor('equations'))
    },
  )
})

describe('the core', () => {
  const files = sourcesOf('core')

  test('has no word of a feature or a generator', () => {
    const foreign = /equation|\bmenu|dollar|docusaurus|vitepress|mkdocs\b|starlight|astro\b|eleventy/i
    expect(files.filter((file) => foreign.test(read(file)))).toEqual([])
  })
})

// markdown-it 14 and 15 have different types, and ours must load with either.
test("the public types of the markdown-it adapter import none of markdown-it's", () => {
  const files = new Set(['packages/markdown-it/dist/index.d.ts'])
  for (const file of files) {
    const specifiers = specifiersIn(file)
    expect(specifiers, file).not.toContain('markdown-it')
    for (const from of specifiers) if (from.startsWith('packages/')) files.add(from.replace(/\.js$/, '.d.ts'))
  }
  expect(files.size).toBeGreaterThan(1)
})

/** The names that an entry point exports, types among them. `markmoor` has those of `core` and of `preset`. */
function exportsOf(name) {
  const lists = read(`packages/${name}/src/index.ts`)
    .replace(/export \* from '#(?:core|site)\/public'/, '')
    .replace(/export \* as (\w+)/g, 'export { $1 }')
    .replace(/export function (\w+)/g, 'export { $1 }')
    .matchAll(/^export (?:type )?\{([^}]*)\}|^export (.*)/gm)
  return [...lists].flatMap(
    ([, list, other]) => other ?? list.split(',').flatMap((item) => item.match(/\w+(?=\s*$)/) ?? []),
  )
}

// A name may be added to these lists. None may ever be taken out.
test.each(
  Object.entries({
    slug: 'CustomStyle Heading HeadingAttribute HeadingPart HeadingReader Slugger SluggerOptions Style StyleName createSlugger slug styleNames',
    core: `Anchor Attributes Block BlockCall BlockOrigin BlockReader BlockScanner BodyKind Check Config Content Context DeclareContext Definitions Destination
      Directive DirectiveHead DirectiveInput DirectiveSpec EditableHeading Element Feature FeatureParts FeatureSpec FeatureSteps FenceRule FinishedPage Gathered Heading IdSyntax
      IndexedPage InlineReader KnownRole Limits Link Message Node OptionType OptionTypes OptionValues Options Origin Output
      Override PageOptions PatternRule QuoteRule Results Role RoleCall RoleInput RoleSpec Rule RunContext
      Sequence SequenceSpec Settings Severity Shared SimpleRole SiteIndex Spelling TargetSpec TocEntry
      TocOptions UnknownDirective UnknownName Vocabulary WantedId WrittenOption WrittenRole
      check codeBlock defineConfig defineDirective defineFeature defineRole h label option pending rawHtml
      rule splitTitle target textOf`,
    preset: 'Permalink PermalinkPlacement SubstitutionValue math',
    citations: 'CitationOptions citations',
    features:
      'CardsOptions CitationOptions IntersphinxOptions Inventory MystOptions ObjectOptions TheoremOptions alerts cards citations docutils glossary intersphinx myst objects tabs theorems',
    'markdown-it': 'Plugin anchors default directives equations ids references roles substitutions',
    remark:
      'Plugin anchors default directives equations ids references roles sanitizeSchema substitutions syntax',
    site: `Assumption BookRules ConfigValue FrontMatter GeneratorSite IdForm IdWriting IndexOptions LabelScope LinkToFollow LooseHeading NavigationEntry OtherPage OutlineItem PageReading PageText PageTokens Pinning Profile ProfileSpec RedirectWriting Route Served ServedPage Sign SiteContext SourceLine Topic UnsureMarkup WrittenLink WrittenToctree defineProfile fileReader loadConfig profileTools`,
    'site-entry': 'indexSite profiles',
  }),
)('the public exports of %s', (name, promised) => {
  expect(exportsOf(name).sort()).toEqual(promised.split(/\s+/))
})
