import { realpathSync } from 'node:fs'
import { type IdSyntax, type Message, normalizeName } from '#core'
import {
  type Decoded,
  type Doubt,
  failureOf,
  type LooseHeading,
  messageAt,
  type Position,
  type Project,
  readText,
  Site,
  tidy,
  Unknowns,
} from '#site'
import { type Edit, lineStarts, type Revision } from '../edits/changes.js'
import { Doubts } from './doubts.js'
import { type Headings, headingsOf } from './headings.js'
import { idsInUse, includersOf } from './neighbours.js'
import { formsFor, idEdit } from './write-id.js'

interface Read {
  file: string
  original: Decoded
  headings: Headings
}

/** A heading's edit, or the reason why it gets none. */
type Outcome = Edit | string

const keyOf = ({ file, line }: Position) => `${file}:${line}`
const refusal = (at: Position, reason: string) => messageAt(at, 'not-pinned', reason, 'warning')

/**
 * Works out the edits that write each heading's present id, one edit for each. Changes no file.
 * `offers` are those of the pages whose generator may make other ids, or may not read one that is written.
 */
export function pinPages(
  project: Project,
  paths: readonly string[],
  syntax?: IdSyntax,
): { revisions: Revision[]; messages: Message[]; offers: { revision: Revision; doubt: Doubt }[] } {
  const { files, failures } = project.find(paths)
  const messages = [...failures]
  const read = (file: string): Read[] => {
    try {
      const original = readText(file)
      return [{ file, original, headings: headingsOf(project.generatorOf(file).parser, original.text, file) }]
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
  const unknowns = new Unknowns(site)
  const pullIns = new Map(files.map((file) => [file, unknowns.firstPullIn(file)]))
  const objection = ({ at, id, fullId, hasAliases }: LooseHeading) => {
    if (unsettled.has(keyOf(at))) return 'This heading has another id where its file is included.'
    if (unknowns.mayBePart(at.file)) return 'This heading may have another id where its file is pulled in.'
    const pullIn = pullIns.get(at.file) ?? at.line
    if (pullIn < at.line)
      return `The file that line ${pullIn} pulls in may have a heading that takes this one's id.`
    if (inUse.has(normalizeName(fullId)))
      return `References find "${id}" on another page, and would not know which is meant.`
    return hasAliases ? 'With its id written in, this heading would lose its aliases.' : undefined
  }

  // Symbolic links may give one file several names.
  const distinct = new Map(all.map((page) => [realpathSync(page.file), page]))
  const revisions = [...distinct.values()].flatMap((page) => {
    const edits: Edit[] = []
    for (const [{ at }, outcome] of outcomesOf(project, page, objection, syntax)) {
      if (typeof outcome === 'string') messages.push(refusal(at, outcome))
      else edits.push(outcome)
    }
    return edits.length > 0 ? revisionOf(project, page, edits) : []
  })
  const judged = revisions.map((revision) => ({
    revision,
    doubt: doubtAbout(revision.file, project, unknowns, syntax),
  }))
  return {
    revisions: judged.flatMap(({ revision, doubt }) => (doubt ? [] : revision)),
    offers: judged.flatMap(({ revision, doubt }) => (doubt ? { revision, doubt } : [])),
    messages: tidy(messages),
  }
}

/** A pinned id must be the one that the generator makes, in a syntax that the generator reads. */
function doubtAbout(
  file: string,
  project: Project,
  unknowns: Unknowns,
  syntax: IdSyntax | undefined,
): Doubt | undefined {
  const unknown = unknowns.aboutGenerator(file)
  if (!unknown) return unknowns.about(file, 'ids')
  const knowsSyntax = (syntax ?? project.config.idSyntax) !== undefined || unknowns.runsMarkmoor(file)
  const lacking = [
    ...(project.namesStyle(file) ? [] : ['the style of its ids with --style NAME']),
    ...(knowsSyntax ? [] : ['the form of id that it reads with --syntax NAME']),
  ]
  return lacking.length > 0
    ? { ...unknown, remedy: `To be sure, name ${lacking.join(', and ')}.` }
    : undefined
}

function outcomesOf(
  project: Project,
  { file, original: { text }, headings }: Read,
  objection: (heading: LooseHeading) => string | undefined,
  syntax: IdSyntax | undefined,
): [LooseHeading, Outcome][] {
  const own = project.generatorOf(file).site.ids.pinning({ file, text, settings: project.settingsOf(file) })
  const pinning = { ...own, forms: formsFor(own, headings, syntax) }
  const doubts = new Doubts(file, text, headings, pinning)
  const starts = lineStarts(text)
  const outcomeOf = (heading: LooseHeading): Outcome => {
    const reason = objection(heading) ?? doubts.about(heading)
    if (reason) return reason
    const edit = idEdit(text, starts, heading, pinning, headings)
    if (!edit) return `The id "${heading.id}" cannot be written here in a form that idSyntax allows.`
    return doubts.aboutWritten(heading, edit.text) ?? edit
  }
  const loose = headings.loose.filter(({ at, words }) => at.file === file && /[\p{L}\p{N}]/u.test(words))
  const lacksForm = syntax ? !own.forms.some((form) => form.syntax === syntax) : own.forms.length === 0
  // What holds for the whole page is said once.
  if (lacksForm) {
    const reason = own.whyNoForm ?? `The site's generator does not read an id that is written as ${syntax}.`
    return loose.slice(0, 1).map((heading) => [heading, reason])
  }
  const outcomes = loose.map((heading): [LooseHeading, Outcome] => [heading, outcomeOf(heading)])

  // Generators differ on whether a written id counts as a repeat, so repeats are pinned all or not at all.
  const left = new Set(
    outcomes.flatMap(([heading, outcome]) => (typeof outcome === 'string' ? doubts.repeatKeys(heading) : [])),
  )
  return outcomes.map(([heading, outcome]) => [
    heading,
    typeof outcome !== 'string' && doubts.repeatKeys(heading).some((key) => left.has(key))
      ? 'A heading with the same words is not pinned, and pinning this one could change its id.'
      : outcome,
  ])
}

function revisionOf(project: Project, { file, original, headings }: Read, edits: Edit[]): Revision {
  const reason =
    'Writing the ids would change the ids, words or front matter of this page, so it is left as it is.'
  const review = (text: string) =>
    headingsOf(project.generatorOf(file).parser, text, file).fingerprint === headings.fingerprint
      ? undefined
      : refusal({ file, line: 1, column: 1 }, reason)
  return { file, original, edits, review }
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
