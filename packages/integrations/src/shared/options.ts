import { resolve } from 'node:path'
import { type Config, isRecord, oneOf, type Severity } from '#core'
import { validateConfig } from '#preset'
import { fileReader, findConfig, isInside, loadConfig, repositoryOf } from '#site'

/** The options of an integration. They are laid over those of `markmoor.config`. */
export interface IntegrationOptions extends Config {
  /** Fails the build on a message that is at least this bad. @default false */
  failOn?: Severity | false
}

/** All that an integration was told, from every source. */
export interface LoadedOptions {
  /** For the adapter's plugin. */
  config: Config & { root: string }
  failOn: Severity | false
  /** The `markmoor.config` that was read, for the dev server to watch. */
  configFile: string | undefined
}

/** The options whose keys are merged, where any other is replaced whole. */
const TABLES = ['directives', 'roles', 'titles', 'toc', 'limits', 'substitutions'] as const

/**
 * Lays the given options over the nearest `markmoor.config`, and that over what suits the generator.
 * Throws on a fault in any of them.
 *
 * @param folder The generator's own root, from which `markmoor.config` is looked for.
 */
export async function loadOptions(
  folder: string,
  ofGenerator: Config,
  given: IntegrationOptions = {},
): Promise<LoadedOptions> {
  const { failOn = false, ...own } = given
  if (failOn !== false) oneOf('error', 'warning')(failOn, 'options.failOn')
  validateConfig(own)
  const configFile = findConfig(folder)
  const written: Config = configFile === undefined ? {} : await loadConfig(configFile)
  const merged = [ofGenerator, written, own].reduce(layOver, {})
  const root = resolve(folder, merged.root ?? '.')
  const config = { ...merged, root, readFile: merged.readFile ?? fileReader(projectOf(root)) }
  validateConfig(config)
  return { config, failOn, configFile }
}

function layOver(under: Config, over: Config): Config {
  const merged: Record<string, unknown> = { ...under }
  for (const [key, value] of Object.entries(over)) if (value !== undefined) merged[key] = value
  for (const key of TABLES)
    if (isRecord(under[key]) && isRecord(over[key])) merged[key] = { ...under[key], ...over[key] }
  if (under.features && over.features) merged.features = [...under.features, ...over.features]
  return merged
}

/** Docs often include the code beside them, so the project is the repository, or else where the build was started. */
export function projectOf(root: string): string {
  return repositoryOf(root) ?? (isInside(process.cwd(), root) ? process.cwd() : root)
}
