import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Config, isRecord, reasonOf } from '#core'
import { validateConfig } from '#preset'
import { fileReader } from '../files/file-reader.js'
import { absolutePath, ancestors, isFolder, isInside, repositoryOf } from '../files/paths.js'
import { readJson } from '../files/read.js'
import { InputError } from '../input-error.js'
import { featureFrom } from './named-features.js'

// With this, the types of our functions have the options of all plugins.
export type {} from '#preset'

const NAMES = ['markmoor.config.js', 'markmoor.config.mjs', 'markmoor.config.json']

/**
 * Loads a config file, or the `markmoor.config.{js,mjs,json}` that is in a folder or nearest above it.
 * The result is ready for either host's plugin, with `root` in full. With no file, it has only `root`.
 *
 * @param from A config file, or a folder. The default is the working directory.
 */
export async function loadConfig(from: string | URL = '.'): Promise<Config & { root: string }> {
  const path = absolutePath(from)
  const file = isFolder(path) ? findConfig(path) : path
  return file === undefined ? { root: path } : readConfig(file)
}

/** The config file that is nearest to a folder, within its git repository. */
export function findConfig(folder: string): string | undefined {
  const top = repositoryOf(folder)
  for (const each of ancestors(folder)) {
    if (top !== undefined && !isInside(top, each)) break
    const [name, other] = NAMES.filter((candidate) => existsSync(join(each, candidate)))
    if (other) throw new InputError(`${each} has both ${name} and ${other}. Keep one.`)
    if (name) return join(each, name)
  }
  return undefined
}

/** A config with one style in place of all its own, if a style is given. */
export function withStyle(config: Config, style: Config['style']): Config {
  if (style === undefined) return config
  return { ...config, style, overrides: config.overrides?.map(({ style: _, ...others }) => others) }
}

async function readConfig(file: string): Promise<Config & { root: string }> {
  if (!existsSync(file)) throw new InputError(`There is no config file or folder ${file}.`)
  const json = /\.json$/i.test(file) ? { default: readJson(file) } : undefined
  try {
    // The time in the address lets a watcher load a file again once it has changed.
    const module = json ?? (await import(`${pathToFileURL(file)}?${statSync(file).mtimeMs}`))
    return complete(await module.default, dirname(file))
  } catch (error) {
    throw new InputError(`${file}: ${reasonOf(error).replace(/^markmoor: /, '')}`, { cause: error })
  }
}

function complete(written: unknown, folder: string): Config & { root: string } {
  if (!isRecord(written))
    throw new TypeError('it must hold an object of options, as its default export in a module.')
  const root = resolve(folder, typeof written.root === 'string' ? written.root : '.')
  const config: unknown = {
    ...withFunctions(written, root),
    ...(Array.isArray(written.overrides) && {
      overrides: written.overrides.map((each) => (isRecord(each) ? withFunctions(each, root) : each)),
    }),
  }
  validateConfig(config)
  return { ...config, root }
}

/** JSON has no functions, so there `readFile` names a folder, and `features` are named. */
function withFunctions(options: Record<string, unknown>, root: string): Record<string, unknown> {
  const { readFile, features } = options
  return {
    ...options,
    ...(typeof readFile === 'string' && { readFile: fileReader(resolve(root, readFile)) }),
    ...(Array.isArray(features) && { features: features.map((each) => featureFrom(withBytes(each, root))) }),
  }
}

/** JSON has no bytes either, so there `{ "$file": path }` stands for those of a file. */
function withBytes(written: unknown, root: string): unknown {
  if (Array.isArray(written)) return written.map((each) => withBytes(each, root))
  if (!isRecord(written) || 'setup' in written || written instanceof Uint8Array) return written
  if (typeof written.$file === 'string') return readFileSync(resolve(root, written.$file))
  return Object.fromEntries(Object.entries(written).map(([key, value]) => [key, withBytes(value, root)]))
}
