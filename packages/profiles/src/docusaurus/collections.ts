// The folders of content that a site's plugins read.
import { join, resolve } from 'node:path'
import { type Read, readJsConfig, usualValue, type Value, valueAt } from '#js-config'
import { globMatcher, pathFrom } from '../shared/tools.js'
import type { ContentKind } from './plugins.js'
import { joinUrl, type Settings } from './settings.js'

/** A blog, the standalone pages, or one version of some docs. */
export interface Collection {
  kind: ContentKind
  /** The plugin's options. The versions of one plugin have the same object, and only they link to each other by file. */
  options: Value
  folder: string
  /** Where its translations are, from a locale's folder. */
  translations: string
  /** Its URL, from a locale's base. */
  route: string
  /** Whether a file is read, by its path from `folder`. */
  takes(path: string): boolean
  /** Why none of it is built, if none is. */
  whyUnbuilt?: string | undefined
  /** Whether it is a version of some docs, other than the one that readers get first. */
  isOtherVersion?: boolean
  hasNumberPrefixes?: boolean
  sidebarFile?: string | undefined
}

const DEFAULTS = {
  docs: { path: 'docs', route: 'docs', include: '**/*.{md,mdx}' },
  blog: { path: 'blog', route: 'blog', include: '**/*.{md,mdx}' },
  pages: { path: 'src/pages', route: '/', include: '**/*.{js,jsx,ts,tsx,md,mdx}' },
}
const EXCLUDED = ['**/_*.{js,jsx,ts,tsx,md,mdx}', '**/_*/**', '**/*.test.{js,jsx,ts,tsx}', '**/__tests__/**']
const CURRENT = 'current'

/** The collections of a site, the docs first. `isBuildOutput` tells a folder that the site's own scripts write. */
export function collectionsOf(
  settings: Settings,
  read: Read,
  isBuildOutput: (folder: string) => boolean,
): Collection[] {
  const { docs, blog, pages } = settings.plugins
  return [
    ...docs.flatMap((options) =>
      versionsOf(collectionOf('docs', options, settings), settings, read, isBuildOutput),
    ),
    ...blog.map((options) => collectionOf('blog', options, settings)),
    ...pages.map((options) => collectionOf('pages', options, settings)),
  ]
}

/** The name of a plugin's instance, unless it is the default one. */
export function idOf(options: Value): string | undefined {
  const id = usualValue(valueAt(options, 'id'))
  return typeof id === 'string' && id !== 'default' ? id : undefined
}

function collectionOf(kind: ContentKind, options: Value, { folder, reader }: Settings): Collection {
  const defaults = DEFAULTS[kind]
  const id = idOf(options)
  const named = (key: string) => [valueAt(options, key), `${id ?? kind}.${key}`] as const
  const patterns = reader.texts(...named('include'), [defaults.include])
  const negated = patterns.filter((each) => each.startsWith('!')).map((each) => each.slice(1))
  const isIncluded = globMatcher(patterns.filter((each) => !each.startsWith('!')))
  const isExcluded = globMatcher([...reader.texts(...named('exclude'), EXCLUDED), ...negated])
  return {
    kind,
    options,
    folder: resolve(folder, reader.text(...named('path'), defaults.path)),
    translations: `docusaurus-plugin-content-${kind}${id ? `-${id}` : ''}`,
    route: joinUrl(reader.text(...named('routeBasePath'), defaults.route)),
    takes: (path) => isIncluded(path) && !isExcluded(path) && !/(?:^|\/)\./.test(path),
    hasNumberPrefixes: kind === 'docs' && reader.flag(...named('numberPrefixParser'), true),
  }
}

function versionsOf(
  docs: Collection,
  { folder, reader }: Settings,
  read: Read,
  isBuildOutput: (folder: string) => boolean,
): Collection[] {
  const { options } = docs
  const id = idOf(options)
  const named = (...path: string[]) => [valueAt(options, ...path), [id ?? 'docs', ...path].join('.')] as const
  const own = (name: string) => join(folder, id ? `${id}_${name}` : name)

  const listed = readJsConfig(own('versions.json'), read).exports
  const saved = Array.isArray(listed) ? listed.filter((name) => typeof name === 'string') : []
  const only = reader.texts(...named('onlyIncludeVersions'), undefined)
  const hasCurrent = reader.flag(...named('includeCurrentVersion'), true)
  const hasSaved = !reader.flag(...named('disableVersioning'), false)
  const all = [CURRENT, ...saved]
  const built = all.filter(
    (name) => (name === CURRENT ? hasCurrent : hasSaved) && (only?.includes(name) ?? true),
  )
  const last = reader.text(...named('lastVersion'), built.find((name) => name !== CURRENT) ?? CURRENT)
  const sidebarPath = usualValue(valueAt(options, 'sidebarPath'))

  const versions = all.map((name): Collection => {
    const isCurrent = name === CURRENT
    const usualPath = name === last ? '' : isCurrent ? 'next' : name
    const currentSidebar = typeof sidebarPath === 'string' ? resolve(folder, sidebarPath) : undefined
    return {
      ...docs,
      folder: isCurrent ? docs.folder : join(own('versioned_docs'), `version-${name}`),
      translations: `${docs.translations}/${isCurrent ? name : `version-${name}`}`,
      route: joinUrl(docs.route, reader.text(...named('versions', name, 'path'), usualPath)),
      isOtherVersion: name !== last,
      whyUnbuilt: built.includes(name) ? undefined : `the config leaves out the version "${name}"`,
      sidebarFile: isCurrent
        ? currentSidebar
        : join(own('versioned_sidebars'), `version-${name}-sidebars.json`),
    }
  })

  // Some sites publish their current docs under a number, by copying them just before the build.
  const latest = versions[all.indexOf(last)]
  if (!latest || built.includes(CURRENT) || !isBuildOutput(latest.folder)) return versions
  reader.assume(
    `${pathFrom(folder, latest.folder)} is not among the sources, so it is taken for a copy of ${pathFrom(folder, docs.folder)}.`,
    'Commit the folder if that is wrong.',
  )
  return versions
    .slice(1)
    .map((version) =>
      version === latest
        ? { ...latest, folder: docs.folder, sidebarFile: versions[0]?.sidebarFile }
        : version,
    )
}
