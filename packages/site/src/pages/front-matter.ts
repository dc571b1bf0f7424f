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
