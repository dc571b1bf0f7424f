// The ids of PyMdown's blocks, which stand between `/// name | argument` and `///`.
import { parse } from 'yaml'
import type { PageTokens } from '#site/public'
import { fieldOf } from '../shared/fields.js'
import type { MkDocsConfig } from './config.js'

interface Block {
  name: string
  argument: string
  /** The YAML that is indented below its first line. */
  options: unknown
  /** The block that ends just before it. */
  previous: Block | undefined
}

const FENCE = /^([> ]*)(\/{3,}) *(?:([\w-]+) *(?:\|(.*))?)?$/
const CAPTION = /(?:^|-)caption$/

/** Adds the ids that the blocks among some lines are given, and those that tabs and captions get by their number. */
export function addBlockIds(page: PageTokens, lines: readonly string[], { extensions }: MkDocsConfig): void {
  if (![...extensions.keys()].some((name) => name.startsWith('pymdownx.blocks.'))) return
  const blocks = blocksIn(lines)
  page.addIds(...blocks.flatMap((block) => writtenId(block) ?? []))
  const tabs = extensions.get('pymdownx.blocks.tab')
  if (tabs && !tabs.slugify) page.addIds(...tabIds(blocks))
  if (extensions.has('pymdownx.blocks.caption')) addCaptionIds(page, blocks)
}

function blocksIn(lines: readonly string[]): Block[] {
  const blocks: Block[] = []
  const open: Block[] = []
  let previous: Block | undefined
  for (const [index, line] of lines.entries()) {
    const [, indent = '', fence, name, argument = ''] = FENCE.exec(line) ?? []
    if (name) {
      const block = {
        name,
        argument: argument.trim(),
        options: optionsAt(lines, index + 1, indent),
        previous,
      }
      blocks.push(block)
      open.push(block)
    }
    if (/[^\s>]/.test(line)) previous = fence && !name ? open.pop() : undefined
  }
  return blocks
}

function optionsAt(lines: readonly string[], start: number, indent: string): unknown {
  let end = start
  while (lines[end]?.startsWith(`${indent}    `)) end++
  if (end === start) return undefined
  const yaml = lines.slice(start, end).map((line) => line.slice(indent.length))
  try {
    return parse(yaml.join('\n'), { logLevel: 'error' })
  } catch {
    return undefined
  }
}

/** `attrs: {id: name}`, or the `#name` of a selector, which is the argument of `html` and of a caption. */
function writtenId({ name, argument, options }: Block): string | undefined {
  const id = fieldOf(fieldOf(options, 'attrs'), 'id')
  if (typeof id === 'string') return id
  if (name !== 'html' && !CAPTION.test(name)) return undefined
  return /#([^\s.#[]+)/.exec(argument.replace(/\[[^[\]]*\]/g, ''))?.[1]
}

function tabIds(blocks: readonly Block[]): string[] {
  const places = new Map<Block | undefined, [set: number, tab: number]>()
  let sets = 0
  for (const block of blocks.filter(({ name }) => name === 'tab')) {
    const before = fieldOf(block.options, 'new') === true ? undefined : places.get(block.previous)
    places.set(block, before ? [before[0], before[1] + 1] : [++sets, 1])
  }
  return [...places.values()].map(([set, tab]) => `__tabbed_${set}_${tab}`)
}

/** Each kind of caption but the plain one is counted by itself. */
function addCaptionIds(page: PageTokens, blocks: readonly Block[]): void {
  const counts = new Map<string, number>()
  for (const block of blocks.filter(({ name }) => name.endsWith('-caption'))) {
    const { name, argument, previous } = block
    if (/^[<> ]*\^?\d/.test(argument) || previous?.name === name)
      page.mayHaveOtherIds('that page has captions that are nested, or that name their numbers')
    counts.set(name, (counts.get(name) ?? 0) + 1)
    if (writtenId(block) === undefined) page.addIds(`__${name}_${counts.get(name)}`)
  }
}
