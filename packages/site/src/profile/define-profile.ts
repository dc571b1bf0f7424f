import { isRecord } from '#core'
import type { GeneratorSite, Profile, SiteContext } from './questions.js'

/** What `defineProfile` takes. */
export interface ProfileSpec {
  /** A short name in lower case, which is written into an index. */
  name: string
  /** The generator's name in messages. The default is that of the profile that it extends, or else `name`. */
  title?: string
  /** The files, from a site's folder, that mark it. The first that is found is the context's `configFile`. */
  configFiles?: readonly string[]
  /** The profile that gives every answer which this one leaves out. */
  extends?: Profile
  /**
   * Answers what the checker asks about one site, or gives nothing if the config file is another tool's.
   * `base` has the answers of the profile that it extends, or else the defaults. `options` are added to those.
   */
  open(context: SiteContext, base: GeneratorSite): Partial<GeneratorSite> | undefined
}

/** Tells Markmoor how a generator builds a site. The result is a value for the `profile` option. */
export function defineProfile(spec: ProfileSpec): Profile {
  if (!isRecord(spec) || typeof spec.name !== 'string' || typeof spec.open !== 'function')
    throw new TypeError('markmoor: defineProfile takes an object with a name and a function open.')
  const { name, extends: parent } = spec
  if (parent !== undefined && typeof parent?.open !== 'function')
    throw new TypeError(`markmoor: the profile "${name}" must extend a profile, such as one of \`profiles\`.`)
  return {
    name,
    title: spec.title ?? parent?.title ?? name,
    configFiles: spec.configFiles ?? parent?.configFiles ?? [],
    open(context) {
      const base = parent ? parent.open(context) : defaultsFor(context)
      const own = base && spec.open(context, base)
      if (!base || !own) return undefined
      const site = { ...base, ...own, options: { ...base.options, ...own.options } }
      // Pages have URLs, and unless the generator rewrites a link, the browser gets it as it is written.
      return site.pages && !site.follow ? { ...site, follow: ({ path }) => ({ kind: 'url', path }) } : site
    },
  }
}

const NO_ID_FORM = 'The profile does not say how an author writes an id.'

function defaultsFor({ folder }: SiteContext): GeneratorSite {
  return {
    pageFolders: [folder],
    base: '/',
    runsMarkmoor: false,
    options: {},
    assumptions: [],
    ids: { pinning: () => ({ forms: [], whyNoForm: NO_ID_FORM }) },
  }
}
