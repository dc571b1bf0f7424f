// The `markmoor/site` entry: the site package's public names, and the built-in profiles put to work.
import type { Config, SiteIndex } from '#markmoor'
import { BUILT_IN } from '#profiles'
import { indexWith } from '#site'
// The internal entry's types need Node's, which a user may not have.
import type { IndexOptions } from '#site/public'

export { profiles } from '#profiles/public'
export * from '#site/public'

/**
 * Gathers the title, anchors, labels and numbers of every page in a folder, as plain JSON for the `site` option.
 *
 * @param config The options that the pages are rendered with. The default is what `loadConfig(folder)` finds.
 */
export function indexSite(folder: string | URL, config?: Config, options?: IndexOptions): Promise<SiteIndex> {
  return indexWith(BUILT_IN, folder, config, options)
}
