// Pages in reStructuredText and notebooks. Only what other pages can name is read: titles, labels and toctrees.

import type { Anchor } from '#markmoor'
import type { OtherPage, OutlineItem, WrittenToctree } from '#site/public'
import { createSlugger } from '#slug'
import { fieldOf } from '../shared/fields.js'
import { ALL_LEVELS, isRecord, normalizeName } from '../shared/tools.js'

/** What such a page has, in page order. */
type Found =
  | { kind: 'heading'; level: number; text: string }
  | { kind: 'label' | 'term'; name: string }
  | { kind: 'toctree'; list: WrittenToctree }
  /** Other text, which takes the labels before it. */
  | { kind: 'text' }

const ADORNMENT = /^([!-/:-@[-`{-~])\1+\s*$/

/** A page that is not Markdown, as far as it can be read. */
export function otherPage(file: string, url: string, source: string): OtherPage {
  const found = file.endsWith('.rst') ? inRst(source.split(/\r\n?|\n/)) : inNotebook(source)
  const slugger = createSlugger({ style: 'sphinx' })
  const anchors: Anchor[] = []
  const items: OutlineItem[] = []
  let labels: Anchor[] = []
  for (const each of [...found, { kind: 'text' } as const]) {
    if (each.kind === 'label') {
      labels.push({ id: slugger.slug(each.name), kind: 'target', label: normalizeName(each.name) })
      continue
    }
    if (each.kind === 'heading') {
      const { level, text } = each
      const id = slugger.slug(text)
      anchors.push({ id, kind: 'heading', level, text })
      items.push({ kind: 'heading', level, id })
      labels = labels.map((label) => ({ ...label, kind: 'alias', level, text }))
    } else if (each.kind === 'term') {
      const id = `term-${each.name.replace(/[^\w.]+/g, '-').replace(/-$/, '')}`
      anchors.push({ id, kind: 'target', text: each.name, label: normalizeName(each.name), sequence: 'term' })
    } else if (each.kind === 'toctree') items.push(each)
    anchors.push(...labels.splice(0))
  }
  const title = anchors.find(({ kind }) => kind === 'heading')?.text ?? ''
  return { file, url, title, anchors, outline: { items } }
}

function inRst(lines: readonly string[]): Found[] {
  const styles: string[] = []
  return lines.flatMap((line, index): Found | Found[] => {
    const [above = '', below = ''] = [lines[index - 1], lines[index + 1]]
    const label = /^\s*\.\. +_(?:`(.+)`|(.+)):\s*$|^\s+:(?:name|label): +(.+)/.exec(line)?.slice(1).join('')
    if (label) return { kind: 'label', name: label }
    if (!line.trim() || ADORNMENT.test(line)) return []
    const isOverlined = ADORNMENT.test(above) && above.trim() === below.trim()
    const isUnderlined = /^\S/.test(line) && below.trim().length >= Math.min(4, line.trim().length)
    if (ADORNMENT.test(below) && (isOverlined || isUnderlined)) {
      const style = `${below[0]}${isOverlined}`
      if (!styles.includes(style)) styles.push(style)
      const text = line.trim().replace(/(?::[\w:-]+:)?`+([^`]+)`+_{0,2}/g, '$1')
      return { kind: 'heading', level: styles.indexOf(style) + 1, text }
    }
    const directive = /^\s*\.\. +(toctree|glossary)::/.exec(line)?.[1]
    if (!directive) return { kind: 'text' }
    const end = lines.findIndex((each, at) => at > index && each.trim() && indentOf(each) <= indentOf(line))
    const body = lines.slice(index + 1, end < 0 ? undefined : end).filter((each) => each.trim())
    if (directive === 'toctree') return { kind: 'toctree', list: toctreeOf(body) }
    return body
      .filter((each) => indentOf(each) === indentOf(body[0] ?? '') && !/^\s*(?::|\.\. )/.test(each))
      .map((each) => ({ kind: 'term', name: each.trim().replace(/ : .*|`/g, '') }))
  })
}

function inNotebook(source: string): Found[] {
  const texts = markdownCells(source).join('\n\n')
  const pattern = /^(`{3,}|~{3,})(.*)\n([\s\S]*?)^\1|^(#{1,6}) +(.+)|^\((.+)\)=[ \t]*$|^\S.*/gm
  return [...texts.matchAll(pattern)].flatMap(([, , info, body = '', marks, title = '', label]): Found[] => {
    if (marks)
      return [{ kind: 'heading', level: marks.length, text: title.replace(/[`*]|\s#+\s*$/g, '').trim() }]
    if (label) return [{ kind: 'label', name: label }]
    if (info?.trim() === '{toctree}') return [{ kind: 'toctree', list: toctreeOf(body.split('\n')) }]
    const name = info?.trim().startsWith('{') ? /^:?(?:name|label): *(.+)/m.exec(body)?.[1] : undefined
    return [...(name ? [{ kind: 'label', name } as const] : []), { kind: 'text' }]
  })
}

/** The text of each Markdown cell of a notebook, and the labels that mystmd reads in any cell. */
function markdownCells(source: string): string[] {
  try {
    const cells: unknown[] = JSON.parse(source).cells
    return cells.filter(isRecord).flatMap(({ cell_type, source, metadata }) => {
      const text = [source].flat().join('')
      const label = fieldOf(metadata, 'label') ?? /^#\| *label: *(\S+)/m.exec(text)?.[1]
      return [...(label ? [`(${label})=\ncell`] : []), ...(cell_type === 'markdown' ? [text] : [])]
    })
  } catch {
    return []
  }
}

function toctreeOf(body: readonly string[]): WrittenToctree {
  const lines = body.map((line) => line.trim())
  const option = (name: string) =>
    lines
      .find((line) => line.startsWith(`:${name}:`))
      ?.slice(name.length + 2)
      .trim()
  const [caption, numbered] = [option('caption'), option('numbered')]
  return {
    lines: lines.filter((line) => !line.startsWith(':')),
    folder: '',
    glob: option('glob') !== undefined,
    reversed: option('reversed') !== undefined,
    numbered: numbered === undefined ? 0 : Number(numbered || ALL_LEVELS),
    ...(caption && { caption }),
    ...(option('hidden') !== undefined && { hidden: true }),
  }
}

function indentOf(line: string): number {
  return line.search(/\S/)
}
