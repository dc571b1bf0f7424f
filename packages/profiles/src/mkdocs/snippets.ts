// `--8<-- "file"`, of pymdownx.snippets. It works on lines before any Markdown is read, so in code too.
import { basename, dirname, resolve } from 'node:path'
import type { PageText, SiteContext, SourceLine } from '#site/public'
import type { Fields } from '../shared/fields.js'
import { sourceLines } from '../shared/tools.js'

const MARKER = /^([ \t]*)(;*)-+8<-+(?:[ \t]+(?:"(.+)"|'(.+)'))?$/
const SECTION = /(?<!;)-+8<-+[ \t]+\[[ \t]*(start|end)[ \t]*:[ \t]*([a-z][\w-]*)[ \t]*\]/i
/** A path, and then line ranges or a section's name. */
const REQUEST = /^(.*?)(?::(-?\d*(?::-?\d*)?(?:,-?\d*(?::-?\d*)?)*)|:([a-z][\w-]*))?$/i
/** Files that pull each other in twice over would otherwise grow without bound. */
const MOST_SNIPPETS = 1000

/** A page's lines with its snippets in their places. */
export function withSnippets(
  page: PageText,
  settings: Fields,
  context: SiteContext,
  docs: string,
): SourceLine[] | undefined {
  const appended = [settings.auto_append ?? []].flat().map(String)
  if (!page.text.includes('8<') && appended.length === 0) return undefined
  const folders = { $config_dir: context.folder, $docs_dir: docs, $page_dir: dirname(page.file) }
  const bases = [settings.base_path ?? '.'].flat().map((base) =>
    resolve(
      context.folder,
      String(base).replace(/^\$\w+/, (name) => folders[name as keyof typeof folders] ?? name),
    ),
  )
  let count = 0

  function pull(request: string, at: SourceLine, open: readonly string[]): SourceLine[] {
    if (/^https?:\/\//i.test(request) || ++count > MOST_SNIPPETS) {
      if (settings.url_download || count > MOST_SNIPPETS)
        page.mayHaveOtherIds('that page has a snippet that is not read')
      return []
    }
    const [, path = '', ranges, section] = REQUEST.exec(request) ?? []
    for (const base of bases) {
      const file = context.isFile(base) && basename(base) === path ? base : resolve(base, path)
      const text = page.pull(file)
      if (text === undefined) {
        if (!context.isFile(file)) continue
        page.mayHaveOtherIds('that page has a snippet that is not read')
        return []
      }
      const lines = sourceLines(text.replace(/\n$/, ''), file)
      const chosen = section ? sectionOf(lines, section) : ranges ? rangesOf(lines, ranges) : lines
      const key = `${file}:${section ?? ranges}`
      return open.includes(key)
        ? []
        : expand(settings.dedent_subsections && chosen !== lines ? dedented(chosen) : chosen, [...open, key])
    }
    if (settings.check_paths) page.reportMissing(at, `There is no snippet "${path}".`)
    return []
  }

  function expand(lines: readonly SourceLine[], open: readonly string[]): SourceLine[] {
    let isInBlock = false
    return lines.flatMap((line) => {
      const [marker, space = '', semicolons, double, single] = MARKER.exec(line.text) ?? []
      const quoted = double ?? single
      if (semicolons) return line
      if (marker && quoted === undefined) isInBlock = !isInBlock
      if (marker && (quoted === undefined || isInBlock)) return []
      if (!marker && !isInBlock) return SECTION.test(line.text) ? [] : line
      const request = (quoted ?? line.text).trim()
      if (request === '') return line
      const indent = marker ? space : (/^\s*/.exec(line.text)?.[0] ?? '')
      return request.startsWith(';')
        ? []
        : pull(request, line, open).map((each) => shifted(each, indent + each.text))
    })
  }

  const top = { text: '', file: page.file, line: 1 }
  return [
    ...expand(sourceLines(page.text, page.file), []),
    ...appended.flatMap((path) => [top, ...pull(path, top, [])]),
  ]
}

function sectionOf(lines: readonly SourceLine[], name: string): SourceLine[] {
  const indexOf = (kind: string) =>
    lines.findIndex(({ text }) => {
      const [, found, section] = SECTION.exec(text) ?? []
      return found === kind && section === name
    })
  const [start, end] = [indexOf('start'), indexOf('end')]
  return start < 0 ? [] : lines.slice(start + 1, end < 0 ? undefined : end)
}

/** `3:5,9:`, where lines count from 1, and from the end if negative. */
function rangesOf(lines: readonly SourceLine[], ranges: string): SourceLine[] {
  return ranges.split(',').flatMap((range) => {
    const [first = 0, last = 0] = range.split(':').map(Number)
    return lines.slice(first > 0 ? first - 1 : first, last || undefined)
  })
}

function dedented(lines: readonly SourceLine[]): SourceLine[] {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0)
  const least = indents.reduce((a, b) => Math.min(a, b), indents[0] ?? 0)
  return lines.map((line) => shifted(line, line.text.slice(least)))
}

function shifted(line: SourceLine, text: string): SourceLine {
  return { ...line, text, shift: (line.shift ?? 0) + text.length - line.text.length }
}
