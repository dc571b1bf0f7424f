import type { MarkdownIt } from 'markdown-it'
import type { IntegrationOptions } from '../shared/options.js'
import {
  inPlaceOf,
  layersOf,
  markdownOf,
  optionsIn,
  ownPlugin,
  stacked,
  withoutMarkmoor,
} from './config-layers.js'
import { Integration } from './integration.js'
import { stylesheetPlugin } from './stylesheet.js'
import type { ConfigExport, UserConfig } from './types.js'

export { withSphinx } from './sphinx.js'
export type { IntegrationOptions }

/**
 * Adds Markmoor to a VitePress config: `export default withMarkmoor(defineConfig({ … }))`.
 *
 * @param config An object, a promise of one, or a function that gives either.
 * @param options They are laid over those of `markmoor.config`.
 */
export function withMarkmoor<Config extends object>(
  config: Config,
  options: IntegrationOptions = {},
): Config {
  return extend(config as ConfigExport, options) as Config
}

function extend(config: ConfigExport, options: IntegrationOptions): ConfigExport {
  if (typeof config === 'function') return (...args) => extend(config(...args), options)
  if (config instanceof Promise) return config.then((each) => extend(each, options) as UserConfig)
  const layers = layersOf(config)
  return layers instanceof Promise ? layers.then((each) => add(each, options)) : add(layers, options)
}

/** Where a config extends one that has Markmoor already, it is taken out there, so that it runs once. */
function add(given: readonly UserConfig[], ownOptions: IntegrationOptions): UserConfig {
  const options = { ...optionsIn(given), ...ownOptions }
  const layers = given.map(withoutMarkmoor)
  const markdown = markdownOf(layers)
  const integration = new Integration(markdown, options)
  // VitePress 1 calls only the topmost layer's `markdown.config`. VitePress 2 calls each, and that one last.
  const topmost = Math.max(
    0,
    layers.findIndex((layer) => layer.markdown?.config),
  )
  const [own = {}, ...below] = layers.map((layer, index) =>
    index === topmost ? joining(layer, integration) : layer,
  )

  const ownAnchor = typeof own.markdown?.anchor === 'object' ? own.markdown.anchor : {}
  const slugify = inPlaceOf(ownAnchor.slugify, (text: string) => integration.slugify(text))
  const plugins = [integration.vitePlugin(), stylesheetPlugin()].map((each) => ownPlugin(each, options))
  const extended = {
    ...own,
    markdown: { ...own.markdown, anchor: markdown.anchor !== false && { ...ownAnchor, slugify } },
    vite: { ...own.vite, plugins: [...(own.vite?.plugins ?? []), ...plugins] },
  }
  return stacked([extended, ...below])
}

/** A layer whose set-up of the parser ends with Markmoor's. */
function joining(layer: UserConfig, integration: Integration): UserConfig {
  const theirs = layer.markdown?.config
  const config = inPlaceOf(theirs, (md: MarkdownIt) => {
    // Only VitePress 2 waits for a promise.
    const result = theirs?.(md)
    return result instanceof Promise ? result.then(() => integration.join(md)) : integration.join(md)
  })
  return { ...layer, markdown: { ...layer.markdown, config } }
}
