// VitePress puts the text of `<!--@include: ./part.md#region{2,9}-->` in its place before it parses, in code too.

import { dirname, join } from 'node:path'
import type { PageText, SiteContext, SourceLine } from '#site/public'
import { createSlugger } from '#slug'
import { sourceLines, splitFrontMatter } from '../shared/tools.js'

const INCLUDE = /<!--\s*@include:\s*(\S.*?)\s*-->/
const PARTS = /^(.*?)(?:#([^\s{]+))?(?:\{(\d*),(\d*)\})?$/
/** A region's start or end, in a comment of any language. */
const REGION_MARK =
  /^\s*(?:<!--|\/\/|\/\*|#|::)\s*#?(?:pragma )?(end ?)?region(?:\s+([\w*-]+?))?\s*(?:-->|\*\/)?\s*$/i
/** Parts that each include another twice would otherwise grow beyond all memory. */
const MAX_INCLUDES = 1000

/** What the expansion of includes needs of a page. */
export type IncludingPage = Pick<PageText, 'file' | 'text' | 'pull' | 'reportMissing'>

/** A page's lines with those that it includes, or nothing if it includes none. */
export function expandIncludes(page: IncludingPage, srcDir: string, major: number): SourceLine[] | undefined {
  if (!page.text.includes('@include:')) return undefined
  let count = 0

  function expand(line: SourceLine, outer: readonly string[], isInCode: boolean): SourceLine[] {
    const match = INCLUDE.exec(line.text)
    if (!match) return [line]
    const end = match.index + match[0].length
    const before = line.text.slice(0, match.index)
    const rest = { ...line, text: line.text.slice(end), shift: (line.shift ?? 0) - end }
    const pulled = linesFor(match[1] ?? '', line, outer, isInCode || before.includes('`'))
    const lines = pulled ?? [{ ...line, text: match[0], shift: (line.shift ?? 0) - match.index }]
    return joined(joined([{ ...line, text: before }], lines), expand(rest, outer, isInCode))
  }

  function linesFor(written: string, at: SourceLine, outer: readonly string[], isInCode: boolean) {
    const [, path = '', region, first, last] = PARTS.exec(written) ?? []
    const file = path.startsWith('@') ? join(srcDir, path.slice(1)) : join(dirname(at.file), path)
    if (outer.includes(file) || ++count > MAX_INCLUDES) return undefined
    const text = page.pull(file)
    if (text === undefined) {
      // In code, the comment is left to be seen, which is how pages show the syntax.
      if (!isInCode) page.reportMissing(at, `"${path}" cannot be included: it is missing, or cannot be read.`)
      return undefined
    }
    let lines = sourceLines(text, file)
    const { frontMatter } = splitFrontMatter(text)
    const dropsFrontMatter = first === undefined && (region === undefined || major >= 2)
    if (frontMatter && dropsFrontMatter) lines = lines.slice(frontMatter.split('\n').length)
    if (region !== undefined) {
      const found = regionOf(lines, region) ?? (major >= 2 ? sectionOf(lines, region) : undefined)
      if (!found && !isInCode) page.reportMissing(at, `"${path}" has no region "${region}".`)
      // VitePress 1 then takes the whole file.
      lines = found ?? lines
    }
    if (first !== undefined)
      lines = lines.slice(first ? Number(first) - 1 : 0, last ? Number(last) : undefined)
    return expandAll(lines, [...outer, file])
  }

  function expandAll(lines: readonly SourceLine[], outer: readonly string[]): SourceLine[] {
    const isInCode = fenceWatcher()
    return lines.flatMap((line) => expand(line, outer, isInCode(line.text)))
  }

  return expandAll(sourceLines(page.text, page.file), [page.file])
}

/** The lines that VitePress parses for a page on the disk, each with where it is written. */
export function vitePressLines(
  file: string,
  srcDir: string,
  major: number,
  read: SiteContext['read'],
): SourceLine[] {
  const pull = (path: string) => read(path)?.replace(/\r\n?/g, '\n')
  const text = splitFrontMatter(pull(file) ?? '').body
  return expandIncludes({ file, text, pull, reportMissing() {} }, srcDir, major) ?? sourceLines(text, file)
}

/** Two runs of lines, of which the second starts on the first's last line. That line counts as the first's unless blank there. */
function joined(head: readonly SourceLine[], tail: readonly SourceLine[]): SourceLine[] {
  const [left, right] = [head.at(-1), tail[0]]
  if (!left || !right) return [...head, ...tail]
  const isRights = left.text.trim() === '' && right.text !== ''
  const origin = isRights ? { ...right, shift: (right.shift ?? 0) + left.text.length } : left
  return [...head.slice(0, -1), { ...origin, text: left.text + right.text }, ...tail.slice(1)]
}

/** Gives a function that is told each line in turn, and says whether it is within a fenced block of code. */
export function fenceWatcher(): (line: string) => boolean {
  let open = ''
  return (line) => {
    const [, fence = '', info] = /^[\s>]*(`{3,}|~{3,})([^`]*)$/.exec(line) ?? []
    if (!open) open = fence
    else if (fence.startsWith(open) && !info?.trim()) open = ''
    return open !== ''
  }
}

function regionOf(lines: readonly SourceLine[], name: string): SourceLine[] | undefined {
  const marks = lines.map(({ text }) => REGION_MARK.exec(text))
  const start = marks.findIndex((mark) => mark && !mark[1] && mark[2] === name)
  const end = marks.findIndex((mark, index) => index > start && mark?.[1] && (mark[2] ?? name) === name)
  return start < 0 || end < 0 ? undefined : lines.slice(start + 1, end)
}

/** In VitePress 2, a heading's id names what stands below it. */
function sectionOf(lines: readonly SourceLine[], id: string): SourceLine[] | undefined {
  const slugger = createSlugger({ style: 'vitepress' })
  const isInCode = fenceWatcher()
  const headings = lines.flatMap(({ text }, index) => {
    const [, marks, title = '', own] =
      (!isInCode(text) && /^(#{1,6}) (.*?)(?:\{#(\S+)\})? *$/.exec(text)) || []
    const words = title.replace(/<[^<>]*>|\]\([^()]*\)/g, '')
    return marks ? [{ index, level: marks.length, id: own ?? slugger.slug(words) }] : []
  })
  const start = headings.find((each) => each.id === id)
  const next = start && headings.find(({ index, level }) => index > start.index && level <= start.level)
  return start && lines.slice(start.index + 1, next?.index)
}
