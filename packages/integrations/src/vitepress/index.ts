import type { IntegrationOptions } from '../shared/options.js'
import { Integration } from './integration.js'
import { stylesheetPlugin } from './stylesheet.js'
import type { ConfigExport, MarkdownOptions, UserConfig } from './types.js'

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
  const inherited = markdownOf(config)
  if (inherited instanceof Promise) return inherited.then((each) => add(config, each, options))
  return add(config, inherited, options)
}

/** The `markdown` option with what `extends` gives it, since our functions take the place of those. */
function markdownOf(config: ConfigExport | undefined): MarkdownOptions | Promise<MarkdownOptions> {
  if (config === undefined) return {}
  if (typeof config === 'function') return markdownOf(config())
  if (config instanceof Promise) return config.then(markdownOf)
  const own = config.markdown ?? {}
  const over = (base: MarkdownOptions): MarkdownOptions => {
    const bothAnchors = typeof base.anchor === 'object' && typeof own.anchor === 'object'
    return { ...base, ...own, ...(bothAnchors && { anchor: Object.assign({}, base.anchor, own.anchor) }) }
  }
  const base = markdownOf(config.extends)
  return base instanceof Promise ? base.then(over) : over(base)
}

function add(config: UserConfig, markdown: MarkdownOptions, options: IntegrationOptions): UserConfig {
  const integration = new Integration(markdown, options)
  const anchor = markdown.anchor !== false && {
    ...(config.markdown?.anchor as object),
    slugify: (text: string) => integration.slugify(text),
  }
  return {
    ...config,
    markdown: {
      ...config.markdown,
      anchor,
      config(md) {
        // Only VitePress 2 waits for a promise.
        const result = markdown.config?.(md)
        return result instanceof Promise ? result.then(() => integration.join(md)) : integration.join(md)
      },
    },
    vite: {
      ...config.vite,
      plugins: [...(config.vite?.plugins ?? []), integration.vitePlugin(), stylesheetPlugin()],
    },
  }
}
