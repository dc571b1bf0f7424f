import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { type Config, didYouMean, nearest } from '#core'
import { BUILT_IN } from '#profiles'
import {
  commonFolder,
  fileReader,
  findConfig,
  InputError,
  isInside,
  loadConfig,
  PROFILE_NAMES,
  Project,
  type Purpose,
  repositoryOf,
  withStyle,
} from '#site'
import { type StyleName, styleNames } from '#slug'
import type { Call, Flag } from './command.js'

/** What a command works on. */
export interface Setup {
  project: Project
  paths: string[]
  /** The config's folder, if there is a config. */
  home: string | undefined
}

/** The flag of the commands that read pages. */
export const PROFILE_FLAG: Flag = {
  value: 'NAME',
  choices: PROFILE_NAMES,
  help: `The site's generator, in place of the one that is found: ${PROFILE_NAMES.join(', ')}`,
}

/** Checks the name of a style. */
export function styleOf(name: string): StyleName {
  const style = styleNames.find((each) => each === name)
  if (style) return style
  throw new InputError(
    `Unknown style "${name}".${didYouMean(nearest(name, styleNames))} Valid: ${styleNames.join(', ')}.`,
  )
}

/** The config file that `--config` names, or else the nearest to a folder. */
export async function configOf({ terminal, value }: Call, folder: string): Promise<Config | undefined> {
  const named = value('config')
  const file = named === undefined ? findConfig(folder) : resolve(terminal.cwd, named)
  return file === undefined ? undefined : loadConfig(file)
}

/** Finds the config for some paths, and lays the flags over it. With no paths, it is that of the working directory. */
export async function setUp(call: Call, operands: readonly string[], purpose?: Purpose): Promise<Setup> {
  const { cwd } = call.terminal
  const paths = operands.map((path) => resolve(cwd, path))
  const missing = operands.find((path) => !existsSync(resolve(cwd, path)))
  if (missing !== undefined) throw new InputError(`There is no file or folder "${missing}".`)
  const { project, home } = await projectAt(call, paths.length > 0 ? commonFolder(paths) : cwd, purpose)
  const { files, failures } = project.find(paths)
  // Passing with nothing checked would hide a wrong path in CI.
  if (paths.length > 0 && files.length + failures.length === 0)
    throw new InputError(`There are no Markdown files in ${operands.map((path) => `"${path}"`).join(', ')}.`)
  return { project, paths, home }
}

/** The project that a folder is in, with the flags laid over its config. */
export async function projectAt(
  call: Call,
  folder: string,
  purpose?: Purpose,
): Promise<Omit<Setup, 'paths'>> {
  const { cwd } = call.terminal
  const found = await configOf(call, folder)
  const style = call.value('style')
  const config = withStyle(
    { ...(found ?? { root: repositoryOf(folder) ?? (isInside(cwd, folder) ? cwd : folder) }) },
    style === undefined ? undefined : styleOf(style),
  )
  const profile = PROFILE_NAMES.find((name) => name === call.value('profile'))
  if (profile) config.profile = profile
  if (call.has('root')) config.linkRoot = call.values('root').map((root) => resolve(cwd, root))

  config.readFile ??= fileReader(config.root ?? cwd)

  return { project: new Project(config, BUILT_IN, call.progress, purpose), home: found?.root }
}
