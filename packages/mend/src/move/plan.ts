import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Message } from '#core'
import {
  ancestors,
  findPages,
  InputError,
  isInside,
  type Project,
  reasonOfFailure,
  repositoryOf,
  Site,
  tidy,
} from '#site'
import {
  type Changes,
  type Edit,
  type FileEdit,
  type Move,
  type Revision,
  revisionsOf,
} from '../edits/changes.js'
import { assertMovable } from '../edits/verify.js'
import { notMended } from '../written/not-mended.js'
import { isNotebook } from '../written/notebook.js'
import type { Offer } from '../written/offers.js'
import { Places } from '../written/places.js'
import { survey } from '../written/survey.js'
import { addressEdits, dotHabit } from './address-edits.js'
import { entriesOf, entryEdits } from './entry-edits.js'
import { filePathEdits, rstSources } from './file-paths.js'
import { Guesses } from './guesses.js'
import { type Mention, mentionsOf } from './mentions.js'
import { clashesOf, leadsToPage, type Redirect, redirectEdits, redirectsFor } from './redirects.js'
import { type Trial, withTrial } from './trial.js'
import { verifyMove } from './verify.js'

/** A move, and all that comes with it. */
export interface MovePlan {
  changes: Changes
  /** The edits among them that mend a link or an entry. The others add redirects. */
  mended: FileEdit[]
  /** What would be broken after the changes, or cannot be read. */
  messages: Message[]
  /** The links that it may break, and that only a guess at the site's URLs could mend. They have no edits. */
  offers: Offer[]
  redirects: Redirect[]
  mentions: Mention[]
}

/** Works out the edits that keep every link to and from what moves, and verifies them. Changes no file. */
export function planMove(project: Project, asked: Move): MovePlan {
  const move = { from: throughLinks(asked.from), to: throughLinks(asked.to) }
  const top = topOf(project, move.from)
  assertPossible(move, top, project)
  const real = new Places(project, top, new Site(project, siteFolderOf(project, move.from), []))
  const { files: pages, failures } = project.find([top])
  const notebooks = findPages(top, project.root, project.config.exclude ?? [], isNotebook).files
  const { sources, failures: unread } = survey(project, pages, notebooks)
  const configs = pages.flatMap((page) => project.generatorOf(page).context.configFile ?? [])
  const files = [...new Set([...sources.map(({ file }) => file), ...pages, ...configs])]
  const tryOut = <Result>(
    edits: readonly FileEdit[],
    work: (trial: Trial, revisions: Revision[]) => Result,
  ) => {
    const revisions = revisionsOf(edits)
    return withTrial(real, { move, files, revisions }, (trial) => work(trial, revisions))
  }

  // The navigation comes first, since a table of contents may decide which files are pages.
  const navigated = [...new Set(pages.map((page) => project.generatorOf(page)))].filter(
    (generator) => entriesOf(generator).length > 0,
  )
  const entries =
    navigated.length > 0
      ? tryOut([], (trial) => navigated.map((generator) => entryEdits(generator, trial, top)))
      : []
  const inConfigs = entries.flatMap(({ edits }) => edits)

  const guesses = new Guesses(real, move)
  const usualHabit = dotHabit(sources) ?? false
  const { addresses, needed, mentions } = tryOut(inConfigs, (trial) => ({
    addresses: new Map(
      sources.map((each) => [each.file, addressEdits(each, real, trial, dotHabit([each]) ?? usualHabit)]),
    ),
    needed: redirectsFor(pages, real, trial, guesses),
    mentions: mentionsOf(move, pages, real, trial),
  }))
  const unmended = [...entries, ...addresses.values()].flatMap(({ messages }) => messages)
  const guessed = sources.map((source) => guesses.in(source, addresses.get(source.file)?.edits ?? []))
  const withheld = new Set(guessed.flatMap((each) => each.withheld))
  const documents = rstSources(project, top).filter(({ file }) => !addresses.has(file))
  const inPages = [...sources, ...documents].flatMap((source) => {
    const { file, cells } = source
    const { edits: others, messages } = filePathEdits(source, real, move)
    unmended.push(...messages)
    if (!isInside(top, file)) return []
    return withoutOverlaps([...(addresses.get(file)?.edits ?? []), ...others]).flatMap((edit) => {
      const placed = cells ? cells.inFile(edit) : edit
      if (!placed)
        unmended.push(notMended({ file, line: 1, column: 1 }, 'A path in a cell is split over two texts.'))
      return placed ? { ...placed, file, isGuess: withheld.has(edit) } : []
    })
  })
  const mended = [...inConfigs, ...inPages.filter(({ isGuess }) => !isGuess)]

  // The trial has the guessed edits too, so that their links are not reported a second time.
  const verified = ({ edits, redirects }: ReturnType<typeof redirectEdits>) =>
    tryOut([...inConfigs, ...inPages, ...edits], (trial, revisions) => ({
      edits,
      redirects,
      works: redirects.every((each) => each.file === undefined || leadsToPage(each, trial)),
      broken: verifyMove(real, pages, trial, revisions),
    }))
  const withRedirects = verified(redirectEdits(needed, real, move))
  const { edits, redirects, broken } = withRedirects.works
    ? withRedirects
    : verified({ edits: [], redirects: needed })
  const isTold = ({ file, line }: Message) =>
    unmended.some((each) => each.file === file && each.line === line)
  return {
    changes: { revisions: revisionsOf([...mended, ...edits]), moves: [move] },
    mended,
    messages: tidy([
      ...failures,
      ...unread.filter(({ file = '' }) => mayBeConcerned(file, move)),
      ...unmended,
      ...clashesOf(needed, real),
      ...broken.filter((each) => !isTold(each)),
    ]),
    offers: [...guessed.flatMap(({ offers }) => offers), ...guesses.inOtherFiles(needed)],
    redirects,
    mentions,
  }
}

/** The folder whose pages are mended: the repository, or else the project with its site. */
function topOf(project: Project, path: string): string {
  const { top } = project.generatorOf(path).context
  return repositoryOf(project.root) ?? (isInside(top, project.root) ? top : project.root)
}

/** The folder from which URLs count where there is no profile: that of a table of contents above the path, if any. */
function siteFolderOf(project: Project, path: string): string {
  const folders = (project.generatorOf(path).site.navigationFiles?.() ?? []).map((file) => dirname(file))
  const above = project.config.pageUrl === undefined && folders.find((each) => isInside(each, dirname(path)))
  return project.linkRoots[0] ?? (above || project.root)
}

/** Whether a file that cannot be read as text moves, or may name what does. */
function mayBeConcerned(file: string, { from }: Move): boolean {
  try {
    if (!statSync(file).isFile()) return false
    const [name = ''] = /[\w-]+/.exec(basename(from)) ?? []
    return isInside(from, file) || readFileSync(file, 'latin1').replaceAll('\0', '').includes(name)
  } catch {
    return true
  }
}

function assertPossible(move: Move, top: string, { root }: Project): void {
  try {
    assertMovable(move)
    if (isInside(move.from, root)) throw new Error('it holds the whole project.')
    if ([move.from, move.to].some((path) => isInside(join(top, '.git'), path)))
      throw new Error('the folder .git belongs to git.')
    if (!isInside(top, move.from) || !isInside(top, move.to))
      throw new Error(`both paths must be within the project, which is ${top}.`)
  } catch (error) {
    throw new InputError(`Cannot move ${move.from}: ${reasonOfFailure(error)}`, { cause: error })
  }
}

/** A path whose folders are no symbolic links. */
function throughLinks(path: string): string {
  const existing = ancestors(dirname(path)).find(existsSync) ?? dirname(path)
  return join(realpathSync(existing), dirname(path).slice(existing.length), basename(path))
}

/** Of two edits of one path, the first counts. */
function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  let reached = 0
  return edits
    .toSorted((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false
      reached = end
      return true
    })
}
