import { dirname, join, resolve } from 'node:path'
import type { SiteContext } from '#site/public'
import { isRecord } from '../shared/tools.js'

/** Gives the file that an import names. Nothing means a package. */
export type ImportResolver = (specifier: string, importer: string) => string | undefined

const STRING_OR_EXTRA = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|,(?=\s*[}\]])/g

/** Resolves imports as Astro does: from the importer, from the site's folder, or by the `paths` of its tsconfig. */
export function importResolver(context: SiteContext): ImportResolver {
  let aliases: [string, string][] | undefined
  return (specifier, importer) => {
    if (specifier.startsWith('.')) return resolve(dirname(importer), specifier)
    if (specifier.startsWith('/')) return join(context.folder, specifier)
    aliases ??= aliasesOf(context)
    const alias = aliases.find(([name]) => specifier.startsWith(name))
    if (alias) return resolve(alias[1] + specifier.slice(alias[0].length))
    return context.isFile(join(context.folder, specifier)) ? join(context.folder, specifier) : undefined
  }
}

/** What each alias starts with, and what takes the place of that. */
function aliasesOf({ folder, read }: SiteContext): [string, string][] {
  const text = read(join(folder, 'tsconfig.json')) ?? read(join(folder, 'jsconfig.json')) ?? '{}'
  try {
    const { baseUrl = '.', paths } = JSON.parse(
      text.replace(STRING_OR_EXTRA, '$1').replace(STRING_OR_EXTRA, '$1'),
    ).compilerOptions
    return Object.entries(isRecord(paths) ? paths : {}).map(([name, targets]) => [
      name.replace(/\*$/, ''),
      resolve(folder, baseUrl, String([targets].flat()[0])).replace(/\*$/, ''),
    ])
  } catch {
    return []
  }
}
