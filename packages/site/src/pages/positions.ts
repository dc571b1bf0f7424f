import { LineIndex } from '#core'
import type { Position } from './scan.js'

/** Tells where an offset of a file's text is, whatever its line endings. */
export function positionsIn(file: string, text: string): (offset: number) => Position {
  const index = new LineIndex(text.replace(/\r(?!\n)/g, '\n'))
  return (offset) => {
    const [line, column] = index.at(offset)
    return { file, line: line + 1, column: column + 1 }
  }
}
