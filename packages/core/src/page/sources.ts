import type { Origin } from '../define/contexts.js'
import { folderOf, normalizePath, relativePath } from '../text/paths.js'

/** A line and a column, both from 1. */
export interface Point {
  line: number
  column: number
}

/** A text that the host parses: the page, an included file, or Markdown that markup has generated. */
export interface Source {
  /** The file in which faults are reported. */
  readonly file: string | undefined
  /** The file from which relative paths count. */
  readonly base: string | undefined
  /** The way from the page's folder to that of `base`. */
  readonly linkFolder: string
  /** The files that led here, the page first. */
  readonly includes: readonly string[]
  /** The markup that read each of those files after the first. */
  readonly includers?: readonly Place[]
  headingOffset: number
  /** Where a point of this text is in `file`. */
  locate(point: Point): Point
}

/** Somewhere in a source. Most places are never asked for their point, so it is worked out on demand. */
export interface Place {
  readonly source: Source
  point(): Point
}

/** Where a place is in its file. */
export function locate(place: Place): Point {
  return place.source.locate(place.point())
}

/** A place some lines below another. */
export function linesBelow(place: Place, lines: number): Place {
  return {
    source: place.source,
    point() {
      const { line, column } = place.point()
      return { line: line + lines, column }
    },
  }
}

/** The source of the page itself. */
export function pageSource(path: string | undefined): Source {
  const includes = [path ? normalizePath(path) : '']
  return { file: path, base: path, linkFolder: '', includes, headingOffset: 0, locate: (point) => point }
}

/** The source of text that stands as written, `offset` characters after `place`. */
export function excerptSource(place: Place, offset: number): Source {
  return {
    ...place.source,
    locate({ line, column }) {
      const start = place.point()
      const inSource = {
        line: start.line + line - 1,
        column: line === 1 ? start.column + offset + column - 1 : column,
      }
      return place.source.locate(inSource)
    },
  }
}

/** The source of text that the markup at `place` has generated or read. */
export function generatedSource(place: Place, { file, line, rebase }: Origin): Source {
  const outer = place.source
  const lines = line ?? (file === undefined ? undefined : 1)
  const source: Source = {
    ...outer,
    file: file ?? outer.file,
    locate: (point) => (lines === undefined ? locate(place) : { ...point, line: lineIn(lines, point.line) }),
  }
  if (file === undefined || !rebase) return source
  const linkFolder = relativePath(folderOf(outer.includes[0]), folderOf(file)) ?? ''
  const includes = [...outer.includes, normalizePath(file)]
  return { ...source, base: file, linkFolder, includes, includers: [...(outer.includers ?? []), place] }
}

/** Whether an included text holds markup that led to it. Some lines of a file may be included elsewhere in that file. */
export function isCircular({ includes, includers = [] }: Source, { line: lines }: Origin): boolean {
  return includers.some(
    (place, index) =>
      includes[index] === includes.at(-1) &&
      (typeof lines !== 'object' || lines.includes(locate(place).line)),
  )
}

function lineIn(lines: number | readonly number[], line: number): number {
  return typeof lines === 'number' ? lines + line - 1 : (lines[line - 1] ?? lines.at(-1) ?? 1)
}
