// A config may extend another, which may extend a third. VitePress merges these layers only after we have seen them.
import type { IntegrationOptions } from '../shared/options.js'
import type { ConfigExport, MarkdownOptions, UserConfig } from './types.js'

/** For each function that we have put in a config, the site's own, whose place it took. */
const replaced = new WeakMap<object, unknown>()
/** For each of our Vite plugins, the options that it came with. */
const plugins = new WeakMap<object, IntegrationOptions>()

/** The layers of a config, its own first. None of them `extends` another. */
export function layersOf(config: ConfigExport | undefined): UserConfig[] | Promise<UserConfig[]> {
  if (config === undefined) return []
  if (typeof config === 'function') return layersOf(config())
  if (config instanceof Promise) return config.then(layersOf)
  const { extends: base, ...own } = config
  const below = layersOf(base)
  return below instanceof Promise ? below.then((layers) => [own, ...layers]) : [own, ...below]
}

/** Makes one config of some layers again. */
export function stacked([own, ...below]: readonly UserConfig[]): UserConfig {
  return below.length > 0 ? { ...own, extends: stacked(below) } : { ...own }
}

/** The `markdown` option that some layers come to. */
export function markdownOf(layers: readonly UserConfig[]): MarkdownOptions {
  const all = layers.toReversed().map(({ markdown }) => markdown ?? {})
  const merged: MarkdownOptions = Object.assign({}, ...all)
  const anchors = all.map(({ anchor }) => anchor)
  return typeof merged.anchor === 'object' ? { ...merged, anchor: Object.assign({}, ...anchors) } : merged
}

/** Notes a function of ours that takes the place of the site's. */
export function inPlaceOf<Ours extends object>(theirs: unknown, ours: Ours): Ours {
  replaced.set(ours, theirs)
  return ours
}

/** Notes a Vite plugin as ours. */
export function ownPlugin(plugin: object, options: IntegrationOptions): object {
  plugins.set(plugin, options)
  return plugin
}

/** The options with which Markmoor has been added to some layers already. */
export function optionsIn(layers: readonly UserConfig[]): IntegrationOptions {
  const all = layers.toReversed().flatMap(({ vite }) => vite?.plugins ?? [])
  return Object.assign({}, ...all.map((plugin) => plugins.get(plugin as object)))
}

/** A layer as it was before Markmoor was added to it. */
export function withoutMarkmoor(layer: UserConfig): UserConfig {
  const { markdown, vite } = layer
  const others = vite?.plugins?.filter((plugin) => !plugins.has(plugin as object))
  const anchor = typeof markdown?.anchor === 'object' && { anchor: restored(markdown.anchor) }
  return {
    ...layer,
    ...(markdown && { markdown: { ...restored(markdown), ...anchor } }),
    ...(others && { vite: { ...vite, plugins: others } }),
  }
}

function restored<Fields extends object>(fields: Fields): Fields {
  const entries = Object.entries(fields).map(([key, value]) => [
    key,
    replaced.has(value) ? replaced.get(value) : value,
  ])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}
