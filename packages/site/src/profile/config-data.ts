import { extname } from 'node:path'
import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { isRecord } from '#core'
import { knownPart, readJsConfig } from '#js-config'
import { textOf } from '../files/read.js'

/** The settings in a config file, by its extension. One that is missing or broken has none. */
export function settingsIn(file: string): Readonly<Record<string, unknown>> {
  try {
    const settings = parse(file)
    return isRecord(settings) ? settings : {}
  } catch {
    return {}
  }
}

function parse(file: string): unknown {
  const extension = extname(file).toLowerCase()
  if (extension === '.json') return JSON.parse(textOf(file) ?? '')
  if (extension === '.toml') return parseToml(textOf(file) ?? '')
  if (/^\.ya?ml$/.test(extension)) return parseYaml(textOf(file) ?? '', { logLevel: 'silent', merge: true })
  return knownPart(readJsConfig(file, textOf).value)
}
