import { linesOf, textOf } from '../files/read.js'
import type { Project } from '../project/project.js'

/** The share of the shorter text's words that the other must have, for one to be a rewrite of the other. */
const LEAST_SHARED = 1 / 3

/** For the id of each heading that is written in a file, the text from that heading to the next. */
export function sectionsOf(project: Project, file: string): Map<string, string> {
  const { anchors, anchorPositions } = project.scan(file)
  const lines = linesOf(textOf(file) ?? '')
  const headings = anchors.flatMap(({ id, kind }, index) => {
    const position = anchorPositions[index]
    return kind === 'heading' && position?.file === file ? { id, line: position.line } : []
  })
  const end = (index: number) => (headings[index + 1]?.line ?? lines.length + 1) - 1
  return new Map(headings.map(({ id, line }, index) => [id, lines.slice(line, end(index)).join('\n')]))
}

/** Whether two sections have so few words in common that they are about different things. An empty one tells nothing. */
export function areUnrelated(before: string, after: string): boolean {
  const [old, words] = [wordsIn(before), wordsIn(after)]
  const shared = [...old].filter((word) => words.has(word))
  return shared.length < Math.min(old.size, words.size) * LEAST_SHARED
}

function wordsIn(text: string): Set<string> {
  // Chinese and Japanese have no spaces, so each of their characters counts as a word.
  return new Set(text.toLowerCase().match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}]+/gu))
}
