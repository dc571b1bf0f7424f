import { extname } from 'node:path'
import type { Message } from '#core'
import { isPage, textOf } from '#site'

const CODE_CELL = /^ *[`~:]{3,} *\{(?:code-cell|jupyter-execute)\}/gm

/**
 * What Sphinx would have rendered and we cannot, as a line for each kind, the most frequent first.
 *
 * @param files All the project's pages, in any format.
 * @param doubts The messages about names that only Sphinx knows.
 */
export function gapsOf(files: readonly string[], doubts: readonly Message[]): string | undefined {
  const kinds = [
    ...files.filter((file) => !isPage(file)).map((file) => `${extname(file)} page, left out`),
    ...files
      .flatMap((file) => textOf(file)?.match(CODE_CELL) ?? [])
      .map(() => 'code cell, shown without output'),
    ...doubts.map(kindOf),
  ]
  const counts = new Map<string, number>()
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1)
  const lines = [...counts]
    .sort(([, a], [, b]) => b - a)
    .map(([kind, count]) => `${String(count).padStart(6)} × ${kind}`.replace(/\p{Cc}/gu, ' '))
  return lines.length > 0 ? ['Markmoor could not render:', ...lines].join('\n') : undefined
}

function kindOf({ code, unknown }: Message): string {
  const kind = code.replace(/^\w+-/, '')
  return kind === 'role' || kind === 'directive'
    ? `the ${kind} {${unknown?.name}}`
    : `${kind} that only Sphinx can resolve`
}
