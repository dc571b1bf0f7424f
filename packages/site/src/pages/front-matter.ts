import { parse as parseToml } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { frontMatterLength, isRecord } from '#core'

/** What a page's front matter holds. */
export type FrontMatter = Readonly<Record<string, unknown>>

/** Parts a page from its front matter, which keeps its fences. Its lines stay as blank ones, so that positions hold. */
export function splitFrontMatter(text: string): { body: string; frontMatter: string } {
  const source = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text
  const length = frontMatterLength(source)
  if (length === 0) return { body: source, frontMatter: '' }
  const frontMatter = source.split('\n', length).join('\n')
  return { body: '\n'.repeat(length - 1) + source.slice(frontMatter.length), frontMatter }
}

/** Parses front matter, as far as it is sound: faults in it are the host's to report. */
export function parseFrontMatter(frontMatter: string): FrontMatter {
  if (frontMatter === '') return {}
  try {
    const data = parseByLanguage(frontMatter)
    return isRecord(data) ? data : {}
  } catch {
    return {}
  }
}

function parseByLanguage(frontMatter: string): unknown {
  const [fence = '', ...lines] = frontMatter.split('\n')
  const content = lines.slice(0, -1).join('\n')
  if (fence.startsWith('{')) return JSON.parse(frontMatter)
  if (/json/i.test(fence)) return JSON.parse(content)
  if (/\+|toml/i.test(fence)) return { ...parseToml(content) }
  // JavaScript is never run, but a plain object literal is YAML too.
  return parseYaml(content, { logLevel: 'silent' })
}

/** A quoted or plain string on one line, in which nothing has a meaning in YAML. */
const SIMPLE_VALUE = /^ +(?:'([^'\n]*)'|"([^"\\\n]*)"|(?!true|false|null)([a-z/][^:#\n]*))\n(?!\s)/i

/** One field of front matter as text. Nearly all are so simple that no parser need be loaded. */
export function frontMatterText(
  frontMatter: string,
  key: 'title' | 'slug' | 'id' | 'permalink',
): string | undefined {
  if (!new RegExp(`\\b${key}["']?\\s*[:=]`).test(frontMatter)) return undefined
  const start = frontMatter.startsWith('---\n') ? frontMatter.indexOf(`\n${key}:`) : -1
  const [, single, double, plain] =
    (start >= 0 && SIMPLE_VALUE.exec(frontMatter.slice(start + key.length + 2))) || []
  const value = single ?? double ?? plain?.trimEnd() ?? parseFrontMatter(frontMatter)[key]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
