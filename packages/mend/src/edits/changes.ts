// What a command wants done to files. It is shown by diff.ts, and done by write.ts once verify.ts finds no fault.
import type { Message } from '#core'
import { type Decoded, readText } from '#site'

/** Puts `text` in place of a range of a file's decoded text. Its line ends become the file's. */
export interface Edit {
  start: number
  end: number
  text: string
}

/** An edit that names its file. */
export interface FileEdit extends Edit {
  file: string
}

/** The edits of one file. */
export interface Revision {
  /** In full, and before any move. */
  file: string
  /** The file as it was read, from which the edits count. */
  original: Decoded
  /** In any order. Insertions at one offset keep theirs. */
  edits: readonly Edit[]
  /** The command's own look at the result. A message stops the changes. */
  review?(text: string): Message | undefined
}

/** A new path for a file of any kind, or for a folder. Both paths are in full. */
export interface Move {
  from: string
  to: string
}

/** Changes that are made together or not at all. */
export interface Changes {
  revisions: readonly Revision[]
  moves?: readonly Move[]
}

/** Gathers edits by their files. */
export function revisionsOf(edits: readonly FileEdit[]): Revision[] {
  return [...new Set(edits.map(({ file }) => file))].map((file) => ({
    file,
    original: readText(file),
    edits: edits.filter((edit) => edit.file === file),
  }))
}

/** A text's lines, each with its own ending. */
export function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? []
}

/** The offset of each line. After a final line end, an empty line starts. */
export function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)]
}

/** A revision's edits by position, with the line ends of the lines that they stand in. Throws if they do not fit. */
export function orderedEdits({ original: { text }, edits }: Revision): Edit[] {
  const splitsPair = (at: number) =>
    at > 0 && /^(?:\r\n|[\u{10000}-\u{10ffff}])$/u.test(text.slice(at - 1, at + 1))
  let reached = 0
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text: inserted }) => {
      if (start < reached) throw new RangeError('two edits overlap.')
      if (!(start <= end && end <= text.length) || splitsPair(start) || splitsPair(end))
        throw new RangeError('an edit does not fit the text.')
      reached = end
      return { start, end, text: inserted.replace(/\r\n?|\n/g, () => lineEndAt(text, start)) }
    })
}

/** The range of a text from `start` to `end`, with the ordered edits of that range made. */
export function applyEdits(
  text: string,
  edits: readonly Edit[],
  start = 0,
  end: number = text.length,
): string {
  const pieces = edits.map(
    (edit, index) => text.slice(edits[index - 1]?.end ?? start, edit.start) + edit.text,
  )
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? start, end)
}

/** A file's text after its edits. */
export function revisedText(revision: Revision): string {
  return applyEdits(revision.original.text, orderedEdits(revision))
}

function lineEndAt(text: string, offset: number): string {
  return (/\r\n?|\n/.exec(text.slice(offset)) ?? /\r\n?|\n/.exec(text))?.[0] ?? '\n'
}
