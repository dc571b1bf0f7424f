import { excerptSource, type HostContent, type Page, type Place, passHeading } from '#core'
import { type TreeNode, visit } from '../nodes.js'
import { takeSuffix } from './late-suffix.js'
import type { ParsedTree } from './parsed-tree.js'
import type { Run } from './run.js'
import { lettersOf, textIn } from './words.js'

/** Notes what a heading's id will be made from, before its roles run. */
export function readHeading(run: Run, parsed: ParsedTree, heading: TreeNode): void {
  const { page } = run
  const place = parsed.placeOf(heading)
  const markdown = readTitle(run, parsed, heading)
  const plainTitle =
    markdown && hasGainedCharacters(heading, markdown) ? parseAgain(page, markdown, place) : undefined
  run.note(heading, { place, markdown, plainTitle })
  passHeading(page, heading.depth ?? 1, parsed.source)
}

function parseAgain({ messages, host }: Page, markdown: string, place: Place): HostContent {
  return messages.mute(() => host.parseInline(markdown, excerptSource(place, 0)))
}

/** A title's Markdown, if the source still has the heading's words. Reads the suffix where our parser has not. */
function readTitle(run: Run, parsed: ParsedTree, heading: TreeNode): string | undefined {
  const written = parsed.titleAt(heading)
  const isExact = written !== undefined && hasSameWords(run, written, heading.children ?? [])
  const isRead = heading.data?.markmoor !== undefined || (isExact && parsed.parseState !== undefined)
  const suffix = isRead ? undefined : takeSuffix(heading, run.page.syntax, written ?? '', isExact)
  if (!isExact) return undefined
  return suffix ? parsed.titleAt(heading) : written
}

function hasSameWords({ host }: Run, markdown: string, nodes: readonly TreeNode[]): boolean {
  const withUrls = textIn(nodes, true)
  // Few titles have to be parsed again to tell.
  if (withUrls === markdown || lettersOf(withUrls) === lettersOf(markdown)) return true
  return lettersOf(textIn(nodes)) === lettersOf(textIn(host.readInline(markdown)))
}

/** Whether an earlier plugin has put smart punctuation or emoji in a heading. */
function hasGainedCharacters(heading: TreeNode, markdown: string): boolean {
  let added = ''
  visit(heading, ({ type, value = '' }) => {
    if (type === 'text') added += value.replace(/\p{ASCII}+/gu, '')
  })
  return [...new Set(added)].some((one) => !markdown.includes(one))
}
