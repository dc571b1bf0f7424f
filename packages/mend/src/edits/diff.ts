import { lstatSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathFrom } from '#site'
import {
  applyEdits,
  type Changes,
  type Edit,
  lineStarts,
  linesOf,
  type Move,
  orderedEdits,
  type Revision,
} from './changes.js'

const CONTEXT = 3

/** The lines from `start` up to `end`, counted from 0, and those that take their place. */
interface Block {
  start: number
  end: number
  added: string[]
}

/** Verified changes as a unified diff, with paths that count from `cwd`. Moves are in git's form. */
export function diffOf({ revisions, moves = [] }: Changes, cwd: string): string {
  const destinations = new Map(moves.flatMap(movedFiles).map(({ from, to }) => [from, to]))
  const hunks = new Map(revisions.map((revision) => [revision.file, hunksOf(revision)]))
  const diffs = [...new Set([...destinations.keys(), ...hunks.keys()])].map((file) => {
    const [from, to] = [pathFrom(cwd, file), pathFrom(cwd, destinations.get(file) ?? file)]
    const body = hunks.get(file)
    if (from === to && !body) return ''
    // A tab tells `patch` where a name with spaces ends.
    const ended = (name: string) => (name.includes(' ') ? `${name}\t` : name)
    return [
      moves.length > 0 ? `diff --git a/${from} b/${to}\n` : '',
      from === to ? '' : `rename from ${from}\nrename to ${to}\n`,
      body ? `--- a/${ended(from)}\n+++ b/${ended(to)}\n${body}` : '',
    ].join('')
  })
  return diffs.join('')
}

function movedFiles({ from, to }: Move): Move[] {
  if (!lstatSync(from).isDirectory()) return [{ from, to }]
  return readdirSync(from)
    .sort()
    .flatMap((name) => movedFiles({ from: join(from, name), to: join(to, name) }))
}

function hunksOf(revision: Revision): string {
  // With the byte-order mark, the diff applies to the file as it is.
  const { mark } = revision.original
  const text = mark + revision.original.text
  const edits = orderedEdits(revision).map((edit) => ({
    ...edit,
    start: edit.start + mark.length,
    end: edit.end + mark.length,
  }))
  const lines = linesOf(text)
  const hunks: { start: number; end: number; body: string; growth: number }[] = []
  for (const { start, end, added } of blocksOf(text, lines, edits)) {
    let hunk = hunks.at(-1)
    if (!hunk || start - hunk.end > 2 * CONTEXT) {
      const first = Math.max(0, start - CONTEXT)
      hunk = { start: first, end: first, body: '', growth: 0 }
      hunks.push(hunk)
    }
    hunk.body +=
      signed(' ', lines.slice(hunk.end, start)) + signed('-', lines.slice(start, end)) + signed('+', added)
    hunk.growth += added.length - (end - start)
    hunk.end = end
  }
  let shift = 0
  const texts = hunks.map(({ start, end, body, growth }) => {
    const after = lines.slice(end, end + CONTEXT)
    const length = end - start + after.length
    const head = `@@ -${range(start, length)} +${range(start + shift, length + growth)} @@\n`
    shift += growth
    return head + body + signed(' ', after)
  })
  return texts.join('')
}

/** Widens edits to whole lines, joins those that share one, and leaves out the lines that stay. */
function blocksOf(text: string, lines: readonly string[], edits: readonly Edit[]): Block[] {
  const starts = lineStarts(text)
  let line = 0
  const advanceTo = (offset: number) => {
    while ((starts[line + 1] ?? Number.POSITIVE_INFINITY) <= offset) line++
    return line
  }
  const groups: { first: number; last: number; edits: Edit[] }[] = []
  for (const edit of edits) {
    const [first, last] = [advanceTo(edit.start), advanceTo(edit.end)]
    const group = groups.at(-1)
    if (group?.last === first) {
      group.last = last
      group.edits.push(edit)
    } else groups.push({ first, last, edits: [edit] })
  }
  return groups.flatMap(({ first, last, edits: own }) => {
    const added = linesOf(applyEdits(text, own, starts[first], starts[last + 1]))
    let [start, end] = [first, Math.min(last + 1, lines.length)]
    for (; start < end && lines[end - 1] === added.at(-1); end--) added.pop()
    for (; start < end && lines[start] === added[0]; start++) added.shift()
    return start < end || added.length > 0 ? [{ start, end, added }] : []
  })
}

/** An empty range is named by the line before it. */
function range(start: number, length: number): string {
  return `${length === 0 ? start : start + 1},${length}`
}

function signed(sign: string, lines: readonly string[]): string {
  const ending = (line: string) => {
    if (line.endsWith('\n')) return ''
    return line.endsWith('\r') ? '\n' : '\n\\ No newline at end of file\n'
  }
  return lines.map((line) => sign + line + ending(line)).join('')
}
