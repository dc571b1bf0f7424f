import { contentKindOf, isClassicPreset } from '#profiles'
import type { IntegrationOptions } from '../shared/options.js'
import { Integration } from './integration.js'
import { remarkPlugin } from './remark-plugin.js'
import type { Entry, LoadContext, MdxOptions, SiteConfig } from './types.js'

export type { IntegrationOptions }

/**
 * Adds Markmoor to the docs, blogs and pages of a Docusaurus config: `export default withMarkmoor(config)`.
 *
 * @param config An object, a promise of one, or a function that gives either.
 * @param options They are laid over those of `markmoor.config`.
 */
export function withMarkmoor<Config extends object>(
  config: Config,
  options: IntegrationOptions = {},
): Config {
  return extend(config, options) as Config
}

function extend(config: object, options: IntegrationOptions): object {
  if (typeof config === 'function') return () => extend(config(), options)
  if (config instanceof Promise) return config.then((each) => extend(each, options))
  const { presets = [], plugins = [] } = config as SiteConfig
  // Docusaurus sets up all plugins before it reads a page.
  let integration: Integration
  let isUsed = false

  const withPlugin = (own: MdxOptions = {}): MdxOptions => {
    isUsed = true
    const plugin = remarkPlugin(() => integration, own)
    return { ...own, beforeDefaultRemarkPlugins: [...(own.beforeDefaultRemarkPlugins ?? []), plugin] }
  }
  const extendPlugin = (entry: Entry) => {
    const [name, own] = [entry].flat()
    return typeof name === 'string' && contentKindOf(name) ? [name, withPlugin(own as MdxOptions)] : entry
  }
  const extendPreset = (entry: Entry) => {
    const [name, own = {}] = [entry].flat() as [unknown, Record<string, MdxOptions | false | undefined>?]
    if (typeof name !== 'string') return entry
    // A preset that wraps the classic one is known by its options.
    const kinds = ['docs', 'blog', 'pages'].filter((kind) =>
      isClassicPreset(name) ? own[kind] !== false : own[kind],
    )
    return [name, { ...own, ...Object.fromEntries(kinds.map((kind) => [kind, withPlugin(own[kind] || {})])) }]
  }
  const markmoor = async (context: LoadContext) => {
    integration = await Integration.load(context, options)
    return integration.plugin()
  }

  const extended = {
    ...config,
    presets: presets.map(extendPreset),
    plugins: [...plugins.map(extendPlugin), markmoor],
  }
  if (isUsed) return extended
  throw new Error('markmoor: the config names no classic preset, and no plugin for docs, a blog or pages.')
}
