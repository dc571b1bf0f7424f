import { createRequire } from 'node:module'
import { frontMatterLength, isRecord } from '#core'

/** What a page's front matter holds. */
export type FrontMatter = Readonly<Record<string, unknown>>

/** Parts a page from its front matter, whose lines stay as blank ones so that positions hold. */
export function splitFrontMatter(text: string): { body: string; yaml: string } {
  const source = text.replace(/\r\n?/g, '\n')
  const length = frontMatterLength(source)
  if (length === 0) return { body: source, yaml: '' }
  const lines = source.split('\n', length)
  return {
    body: '\n'.repeat(length - 1) + source.slice(lines.join('\n').length),
    yaml: source.startsWith('---') ? lines.slice(1, -1).join('\n') : '',
  }
}

/** Parses front matter, as far as it is sound: faults in it are the host's to report. */
export function parseFrontMatter(yaml: string): FrontMatter {
  if (yaml === '') return {}
  // Most runs need no front matter, and loading the parser takes as long as checking a small site.
  const { parse }: typeof import('yaml') = createRequire(import.meta.url)('yaml')
  try {
    const data: unknown = parse(yaml, { logLevel: 'silent' })
    return isRecord(data) ? data : {}
  } catch {
    return {}
  }
}

/** A quoted or plain string on one line, in which nothing has a meaning in YAML. */
const SIMPLE_VALUE = /^ +(?:'([^'\n]*)'|"([^"\\\n]*)"|(?!true|false|null)([a-z/][^:#\n]*))(?:\n(?!\s)|$)/i

/** One field of front matter as text. Nearly all are so simple that the parser need not be loaded. */
export function frontMatterText(
  yaml: string,
  key: 'title' | 'slug' | 'id' | 'permalink',
): string | undefined {
  if (!new RegExp(`\\b${key}["']? *:`).test(yaml)) return undefined
  const start = `\n${yaml}`.indexOf(`\n${key}:`)
  const [, single, double, plain] =
    (start >= 0 && SIMPLE_VALUE.exec(yaml.slice(start + key.length + 1))) || []
  const value = single ?? double ?? plain?.trimEnd() ?? parseFrontMatter(yaml)[key]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
