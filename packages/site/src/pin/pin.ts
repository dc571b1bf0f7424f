import { type IdSyntax, type Message, normalizeName } from '#core'
import { type Decoded, encode } from '../files/decode.js'
import { failureOf, readText } from '../files/read.js'
import { replaceFile } from '../files/replace.js'
import { tidy } from '../messages.js'
import { messageAt, type Position } from '../pages/scan.js'
import type { Project } from '../project.js'
import { Site } from '../site.js'
import { type Headings, headingsOf } from './headings.js'
import { idsInUse, includersOf } from './neighbours.js'
import { formsFor, writeId } from './write-id.js'

/** A page with ids written into it. Both lists have the same lines, each with its own ending. */
export interface PinnedPage {
  file: string
  original: Decoded
  before: string[]
  after: string[]
}

interface Read {
  file: string
  original: Decoded
  headings: Headings
}

const keyOf = ({ file, line }: Position) => `${file}:${line}`

/** Works out how each page reads with its headings' present ids written in. Changes no file. */
export function pinPages(
  project: Project,
  paths: readonly string[],
  syntax?: IdSyntax,
): { pages: PinnedPage[]; messages: Message[] } {
  const { files, failures } = project.find(paths)
  const messages = [...failures]
  const read = (file: string): Read[] => {
    try {
      const original = readText(file)
      return [{ file, original, headings: headingsOf(project.parser, original.text, file) }]
    } catch (error) {
      messages.push(failureOf('read', file, error))
      return []
    }
  }
  const all = project.each('Reading', files, read).flat()
  // Any page of the project may include or refer to these.
  const site = new Site(project, project.root, files)
  const unsettled = unsettledHeadings([...all, ...includersOf(site).flatMap(read)])
  const inUse = idsInUse(site)
  const refuse = (at: Position, reason: string) =>
    void messages.push(messageAt(at, 'not-pinned', reason, 'warning'))

  const pages = project.each('Pinning', all, ({ file, original, headings }): PinnedPage[] => {
    const before = original.text.split(/(?<=\n|\r(?!\n))/)
    const after = [...before]
    const forms = formsFor(file, headings, syntax)
    for (const heading of headings.loose.filter(({ at }) => at.file === file)) {
      const { at, id } = heading
      if (unsettled.has(keyOf(at))) refuse(at, 'This heading has another id where its file is included.')
      else if (inUse.has(normalizeName(heading.fullId)))
        refuse(at, `References find "${id}" on another page, and would not know which is meant.`)
      else if (heading.hasAliases) refuse(at, 'With its id written in, this heading would lose its aliases.')
      else if (!writeId(after, heading, forms))
        refuse(at, `The id "${id}" cannot be written here in a form that idSyntax allows.`)
    }
    const text = after.join('')
    if (text === original.text) return []
    if (headingsOf(project.parser, text, file).fingerprint === headings.fingerprint)
      return [{ file, original, before, after }]
    refuse(
      { file, line: 1, column: 1 },
      'Writing the ids into this page would change some of them, so it is left as it is.',
    )
    return []
  })
  return { pages: pages.flat(), messages: tidy(messages) }
}

/** Saves a page in the encoding that it had. Returns a message if that fails. */
export function writePinned({ file, original, after }: PinnedPage): Message | undefined {
  try {
    replaceFile(file, encode({ ...original, text: after.join('') }))
    return undefined
  } catch (error) {
    return failureOf('write', file, error)
  }
}

/** The headings of included files that have one id here and another there. */
function unsettledHeadings(pages: readonly Read[]): Set<string> {
  const ids = new Map<string, string>()
  const unsettled = new Set<string>()
  for (const { at, id } of pages.flatMap(({ headings }) => headings.loose)) {
    if ((ids.get(keyOf(at)) ?? id) !== id) unsettled.add(keyOf(at))
    ids.set(keyOf(at), id)
  }
  return unsettled
}
