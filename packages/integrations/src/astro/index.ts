import { fileURLToPath } from 'node:url'
import { ASIDES, astroStyle } from '#profiles'
import { generatorBoxes } from '../shared/boxes.js'
import { type IntegrationOptions, loadOptions } from '../shared/options.js'
import { markBox } from '../shared/remark-boxes.js'
import { stylesheetFile } from '../shared/stylesheet.js'
import { followEdits } from './dev-server.js'
import { remarkPlugin } from './remark-plugin.js'
import { addToSatteri } from './satteri.js'
import { AstroSite, hasStarlight } from './site.js'
import type { AstroConfig, ServerContext, SetupContext } from './types.js'

export { starlightSphinx } from './sphinx.js'
export type { IntegrationOptions }

/** The options that give a heading another id than Astro would, or add to it. */
const HEADING_OPTIONS = [
  'prefix',
  'namespaceBelow',
  'reserved',
  'slugger',
  'overrides',
  'aliases',
  'permalink',
] as const

/**
 * Markmoor as an integration of Astro, with or without Starlight: `integrations: [markmoor()]`.
 *
 * @param options They are laid over those of `markmoor.config`.
 */
export default function markmoor(options: IntegrationOptions = {}): {
  name: string
  hooks: Record<string, (context: unknown) => Promise<void>>
} {
  let site: AstroSite
  return {
    name: 'markmoor',
    hooks: {
      async 'astro:config:setup'(context) {
        site = await setUp(context as SetupContext, options)
      },
      async 'astro:config:done'(context) {
        // Only now has Starlight put its languages into the config.
        site.astro = (context as { config: AstroConfig }).config
        site.refresh()
      },
      'astro:server:setup': async (context) => followEdits(site, context as ServerContext),
      'astro:build:done': async () => site.finish(),
    },
  }
}

async function setUp(
  { config, addWatchFile, injectScript }: SetupContext,
  given: IntegrationOptions,
): Promise<AstroSite> {
  const { markdown } = config
  const { processor } = markdown
  const isSatteri = processor?.name === 'satteri'
  const engine: Partial<NonNullable<typeof processor>['options']> = processor?.options ?? markdown
  const hasSmartDashes = ![
    markdown.smartypants,
    engine.smartypants,
    engine.features?.smartPunctuation,
  ].includes(false)
  // Starlight adds the integrations of its plugins when it is set up, which may be after us.
  const hasBadges = (): boolean =>
    site.astro.integrations.some(({ name }) => name === 'starlight-heading-badges-integration')
  const style = astroStyle({ isSatteri, hasSmartDashes, hasBadges })
  const hasAsides = hasStarlight(config)
  const defaults = { style, ...(hasAsides && { directives: generatorBoxes(ASIDES, markBox) }) }
  const options = await loadOptions(fileURLToPath(config.root), defaults, given)
  if (options.configFile) addWatchFile(options.configFile)
  injectScript('page-ssr', `import ${JSON.stringify(stylesheetFile())}`)

  const site = new AstroSite(config, options)
  const hasOwnIds =
    options.config.style === style && HEADING_OPTIONS.every((name) => options.config[name] === undefined)
  const hasMath = [engine.remarkPlugins, engine.rehypePlugins]
    .flat(2)
    .some((plugin) => /math|katex/i.test(typeof plugin === 'function' ? plugin.name : String(plugin)))
  const plugin = remarkPlugin(site, hasOwnIds, hasMath)
  if (processor && isSatteri) await addToSatteri(processor, plugin, config, hasAsides)
  // Ours goes first, so that Starlight draws the boxes that we make.
  else if (engine.remarkPlugins) engine.remarkPlugins.unshift(plugin)
  else throw new Error(`markmoor: the Markdown processor "${processor?.name}" takes no plugin of ours.`)
  return site
}
