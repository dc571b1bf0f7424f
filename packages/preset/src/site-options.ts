import {
  aBoolean,
  aString,
  type Check,
  checkThat,
  isRecord,
  listOf,
  oneOf,
  oneOrMoreStrings,
  recordOf,
} from '#core'

/** The values of the `profile` option. */
export const PROFILE_NAMES = [
  'mkdocs',
  'docusaurus',
  'vitepress',
  'starlight',
  'sphinx',
  'hugo',
  'jekyll',
  'github',
  'none',
] as const

/** What `defineProfile` of `markmoor/site` gives. */
interface OwnProfile {
  name: string
  open(context: never): unknown
}

/** The options that only a whole site needs. The plugins take them too, so that one config serves all. */
export interface SiteOptions {
  /** The generator that builds the site, a profile of one's own, or `none`. The default is found by its config file. */
  profile?: (typeof PROFILE_NAMES)[number] | OwnProfile
  /**
   * How a page's path becomes its URL: a function, or a template in which `{path}` is the path without
   * its extension and `{route}` is that without a final `index` or `README`. @default '{path}.html'
   */
  pageUrl?: string | ((path: string, frontMatter: Readonly<Record<string, unknown>>) => string)
  /** The folders, from `root`, in which links that start with `/` are looked for. The first holds the pages. */
  linkRoot?: string | readonly string[]
  /** Whether a link such as `guide/page.md` may also count from `linkRoot`, as in Docusaurus. @default false */
  pageLinksFromRoot?: boolean
  /** Patterns of addresses that `markmoor check` passes over, such as those of generated pages. */
  ignoreLinks?: readonly string[]
  /** The redirects that the site's server makes, from old URL to new. A URL with no first `/` counts from the site's top. */
  redirects?: Readonly<Record<string, string>>
  /** Patterns, from `root`, of files that are no pages. */
  exclude?: readonly string[]
}

declare module '#core' {
  interface Config extends SiteOptions {}
}

/** The checks of the options that only a whole site needs. */
export const siteChecks: Record<keyof SiteOptions, Check> = {
  profile: (value, name) => {
    if (!isRecord(value) || typeof value.open !== 'function') oneOf(...PROFILE_NAMES)(value, name)
  },
  pageUrl: checkThat(
    'a function, or a string with {path} or {route} in it',
    (value) => typeof value === 'function' || /\{(?:path|route)\}/.test(String(value)),
  ),
  linkRoot: oneOrMoreStrings,
  pageLinksFromRoot: aBoolean,
  ignoreLinks: listOf(aString),
  redirects: recordOf(aString),
  exclude: listOf(aString),
}
