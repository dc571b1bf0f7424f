import { UnreadableText } from './decode.js'

/** Parses JSON. A fault has its line and column, which `JSON.parse` tells only of some. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    const offset = faultOffset(text)
    const lines = text.slice(0, offset).split(/\r\n?|\n/)
    const point = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 }
    const [character] = text.slice(offset, offset + 2)
    const fault = character === undefined ? 'ends too early' : `cannot have ${JSON.stringify(character)}`
    throw new UnreadableText(`the JSON ${fault} at line ${point.line}, column ${point.column}.`, point)
  }
}

/** The length of the longest start of the text that more text could make valid. */
function faultOffset(text: string): number {
  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (canGoOn(text.slice(0, middle))) low = middle
    else high = middle - 1
  }
  return low
}

function canGoOn(start: string): boolean {
  try {
    JSON.parse(start)
    return true
  } catch (error) {
    const { message } = error as SyntaxError
    const position = /JSON at position (\d+)(?: \(.*\))?$/.exec(message)?.[1]
    return message.startsWith('Unexpected end') || Number(position) >= start.length
  }
}
