import { join, resolve } from 'node:path'
import {
  isFields,
  knownText,
  readJsConfig,
  textFunction,
  Unknown,
  usualValue,
  type Value,
  valueAt,
} from '#js-config'
import type { Assumption, SiteContext, Topic } from '#site/public'
import { ancestors, isInside, isRecord } from '../shared/tools.js'
import { type Rewrite, rewriterOf } from './rewrites.js'

/** What a site's config says of its pages and ids. */
export interface Settings {
  /** VitePress' major version. */
  major: number
  srcDir: string
  publicDir: string
  base: string
  cleanUrls: boolean
  srcExclude: string[]
  /** Missing if the rewrites cannot be known. */
  rewrite: Rewrite | undefined
  /** The site's own slug function, or `unknown` if it cannot be read. */
  slugify: ((text: string) => string) | 'unknown' | undefined
  /** What stands around attributes, as in `{#id}`. Missing if they are off. */
  braces: readonly [string, string] | undefined
  /** The names of the site's own containers. */
  containers: string[]
  /** Whether the build may pass over a link within the site that it takes for dead. */
  ignoresDeadLinks: boolean
  hasMath: boolean
  hasSitemap: boolean
  siteUrl: string | undefined
  /** Whether a hook may write further files. */
  hasBuildEnd: boolean
  runsMarkmoor: boolean
  configFiles: readonly string[]
  assumptions: Assumption[]
}

/** Reads a site's settings from the source of its config. */
export function readSettings(context: SiteContext): Settings {
  const { folder, configFile } = context
  const config = configFile === undefined ? undefined : readJsConfig(configFile, context.read)
  const assumptions: Assumption[] = []
  const assume = (assumed: string, remedy: string, topic?: Topic) =>
    void assumptions.push({ assumed, remedy, ...(topic && { leavesOpen: [topic] }) })
  const isRead = config === undefined || isFields(config.value)
  if (!isRead)
    assume(
      `The config cannot be read${config.fault ? ` (${config.fault.replace(/\.$/, '')})` : ''}, so VitePress' defaults are assumed.`,
      'Export its settings as an object, or check the built site with --built.',
    )
  const at = (...path: string[]) => (isRead ? inherited(config?.value, path) : undefined)

  function literal<Literal>(path: string, fallback: Literal): Literal {
    const written = at(...path.split('.'))
    const value = usualValue(written)
    const fits = Array.isArray(fallback)
      ? Array.isArray(value) && value.every((each) => typeof each === 'string')
      : typeof value === typeof fallback
    const result = fits ? (value as Literal) : fallback
    if (written instanceof Unknown || (!fits && Array.isArray(value)))
      assume(
        `${path} is computed, so ${JSON.stringify(result)} is assumed.`,
        'Write it as a literal value.',
        path.startsWith('markdown.') ? 'ids' : 'urls',
      )
    return result
  }

  const rewrite = rewriterOf(usualValue(at('rewrites')))
  if (!rewrite)
    assume(
      'The rewrites are computed, so links that reach no page are not checked.',
      'Write them as an object of strings.',
      'urls',
    )
  const writtenSlugify = usualValue(at('markdown', 'anchor', 'slugify'))
  const slugify = writtenSlugify === undefined ? undefined : (slugifierOf(writtenSlugify) ?? 'unknown')
  if (slugify === 'unknown' && context.config.style === undefined)
    assume(
      'markdown.anchor.slugify cannot be read, so fragments that match no heading are not checked.',
      'Set style in markmoor.config.',
      'ids',
    )
  const srcDir = resolve(folder, literal('srcDir', '.'))
  const hasAttrs = at('markdown', 'attrs') !== false && !literal('markdown.attrs.disable', false)
  const custom = at('markdown', 'container', 'customContainers')
  return {
    major: majorVersion(context),
    srcDir,
    publicDir: resolve(srcDir, literal('vite.publicDir', 'public')),
    base: `/${literal('base', '/').replace(/^(?:https?:\/\/[^/]*|\.)/, '')}/`.replace(/\/+/g, '/'),
    cleanUrls: literal('cleanUrls', false),
    srcExclude: literal<string[]>('srcExclude', []),
    rewrite,
    slugify: slugify === 'unknown' && context.config.style !== undefined ? undefined : slugify,
    braces: hasAttrs
      ? [
          literal('markdown.attrs.leftDelimiter', literal('markdown.attrs.left', '{')),
          literal('markdown.attrs.rightDelimiter', literal('markdown.attrs.right', '}')),
        ]
      : undefined,
    containers: isFields(custom) ? Object.keys(custom) : [],
    ignoresDeadLinks: Boolean(at('ignoreDeadLinks')) && at('ignoreDeadLinks') !== 'localhostLinks',
    hasMath: Boolean(at('markdown', 'math')),
    siteUrl: knownText(at('sitemap', 'hostname')),
    hasSitemap: at('sitemap') !== undefined,
    hasBuildEnd: at('buildEnd') !== undefined,
    runsMarkmoor: [...(config?.packages ?? [])].some((name) => /^@?markmoor\//.test(name)),
    configFiles: config?.files ?? [],
    assumptions,
  }
}

/** A setting of a config, or else of the one that it `extends`. That of a theme's package is taken to move no page. */
function inherited(config: Value, path: readonly string[]): Value {
  const own = valueAt(config, ...path)
  const base = valueAt(config, 'extends')
  if (!isFields(base)) return own
  const under = inherited(base, path)
  if (Array.isArray(own) && Array.isArray(under)) return [...under, ...own]
  return isFields(own) && isFields(under) ? { ...under, ...own } : (own ?? under)
}

function slugifierOf(value: Value): ((text: string) => string) | undefined {
  const slugify = textFunction(value)
  return slugify?.('A b') === undefined ? undefined : (text) => slugify(text) ?? text
}

/** The version that is installed or, failing that, asked for by the nearest manifest. */
function majorVersion({ folder, top, read }: SiteContext): number {
  for (const each of ancestors(folder).filter((path) => isInside(top, path))) {
    const installed = manifestOf(read(join(each, 'node_modules/vitepress/package.json')))
    const own = manifestOf(read(join(each, 'package.json')))
    const asked = [own.dependencies, own.devDependencies].map((list) => isRecord(list) && list.vitepress)
    const versions = [installed.version, ...asked, own.name === 'vitepress' && own.version]
    const major = versions.map((version) => /^\D{0,2}(\d+)/.exec(String(version))?.[1]).find(Boolean)
    if (major) return Number(major)
  }
  return 1
}

function manifestOf(text: string | undefined): Readonly<Record<string, unknown>> {
  try {
    return { ...JSON.parse(text ?? '{}') }
  } catch {
    return {}
  }
}
