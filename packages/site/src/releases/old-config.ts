import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { type Config, isRecord } from '#core'
import { readJsConfig, valueAt } from '#js-config'
import { validateConfig } from '#preset'
import { findConfig } from '../config/load.js'
import { fileReader } from '../files/file-reader.js'
import { isInside } from '../files/paths.js'
import { readJson, textOf } from '../files/read.js'

/** The options that move ids and URLs, and that a module may have as plain values. */
const PLAIN_OPTIONS = ['style', 'prefix', 'aliases', 'idSyntax', 'pageUrl', 'profile', 'exclude'] as const

/** Where a copy of a revision is. */
export interface Copy {
  top: string
  /** The place in the copy of a path of today's tree. */
  pathOf(path: string): string
}

/**
 * The config of an old revision, whose code is never run: a module gives its plain values, and today's config the rest.
 * `named` is the config file that the user has named, if any, and `folder` where one is otherwise looked for.
 */
export function oldConfig(
  today: Config & { root: string },
  copy: Copy,
  folder: string,
  named?: string,
): Config {
  const file = named === undefined ? findConfig(copy.pathOf(folder)) : copy.pathOf(named)
  const isThere = file !== undefined && isInside(copy.top, file) && existsSync(file)
  const own = isThere ? optionsIn(file, today) : named === undefined ? {} : today
  const root = isThere && isJson(file) ? resolve(dirname(file), own.root ?? '.') : copy.pathOf(today.root)
  // These options only describe a site, so one that is new held before as well.
  const { pageUrl = today.pageUrl, exclude = today.exclude, profile = withoutConfigFile(today.profile) } = own
  return {
    ...own,
    ...(pageUrl && { pageUrl }),
    ...(exclude && { exclude }),
    ...(profile && { profile }),
    ...(own.overrides && { overrides: own.overrides.map(({ readFile: _, ...others }) => others) }),
    linkRoot: [own.linkRoot ?? today.linkRoot ?? []]
      .flat()
      .map((each) => copy.pathOf(resolve(today.root, each))),
    root: isInside(copy.top, root) ? root : copy.top,
    readFile: fileReader(copy.top),
  }
}

function optionsIn(file: string, today: Config): Config {
  if (isJson(file)) {
    try {
      const written = readJson(file)
      const { readFile: _, ...options } = isRecord(written) ? written : {}
      if (isValid({ ...options, overrides: undefined })) return options as Config
    } catch {
      // A config that was broken then cannot be mended now.
    }
    return today
  }
  const { value } = readJsConfig(file, textOf)
  const options: Record<string, unknown> = { ...today }
  for (const key of PLAIN_OPTIONS) {
    const written = valueAt(value, key)
    if (written === undefined) delete options[key]
    else if ([written].flat().every((each) => typeof each === 'string') && isValid({ [key]: written }))
      options[key] = written
  }
  return options as Config
}

/** Any other built-in profile is found by its config file, and may have been another then. */
function withoutConfigFile(profile: Config['profile']): Config['profile'] {
  return typeof profile === 'object' || profile === 'none' || profile === 'github' ? profile : undefined
}

function isJson(file: string): boolean {
  return /\.json$/i.test(file)
}

function isValid(options: unknown): boolean {
  try {
    validateConfig(options)
    return true
  } catch {
    return false
  }
}
