import type { BlockOrigin, Context, RunContext } from '../define/contexts.js'
import type { DeclareContext } from '../define/declare-context.js'
import type { Content } from '../nodes/content.js'
import type { Settings } from '../options/options.js'
import { Fault } from '../page/fault.js'
import type { Draft } from '../page/host.js'
import type { Page } from '../page/page.js'
import { generatedSource, isCircular, linesBelow, locate, type Place, type Source } from '../page/sources.js'
import { isUnfinished } from '../page/stream.js'
import type { WrittenOption } from '../syntax/rules.js'
import { reasonOf } from '../text/escape.js'
import { folderOf, normalizePath } from '../text/paths.js'
import { pageBudget } from './budget.js'
import { declaredRoles, roleOf } from './page-roles.js'
import { substitute } from './substitute.js'

/** What a parse costs beyond its text, so that markup which multiplies empty output is stopped too. */
const PARSE_COST = 32

/** Whether the page depends on the time. Pass it to `page.state`. */
export const clockUse = (): { isRead: boolean } => ({ isRead: false })

/** The files, or parts of them, that are read as part of a page. Pass it to `page.state`. */
export const inclusions = (): BlockOrigin[] => []

/** Where the markup that has a context stands, with its column and the files that led to it. */
export function placeOf(context: Context): Place {
  return (context as FullContext).place
}

/** The page of a context. */
export function pageOf(context: Context): Page {
  return (context as FullContext).page
}

/**
 * The context of one role, directive or step. Its functions work when taken off it, and are made only then,
 * since a pending node keeps its context alive.
 */
export class FullContext implements RunContext, DeclareContext {
  readonly settings: Settings
  readonly file: string | undefined
  readonly sectionLevel: number
  hasReadFile = false

  constructor(
    readonly page: Page,
    readonly place: Place,
    private readonly options: readonly WrittenOption[] = [],
  ) {
    this.settings = page.settings
    this.file = place.source.file
    this.sectionLevel = page.sectionLevel
  }

  get line(): number {
    return locate(this.place).line
  }

  get isUnfinished(): boolean {
    return isUnfinished(this.page, this.place)
  }

  get state(): Context['state'] {
    return (create) => this.page.state(create as () => ReturnType<typeof create>)
  }

  get report(): Context['report'] {
    return (code, message, { severity = 'warning', option, file, line, unknown } = {}) => {
      if (file !== undefined) {
        const source = generatedSource(this.place, { file, line: line ?? 1 })
        this.page.messages.add(
          { source, point: () => ({ line: 1, column: 1 }) },
          code,
          message,
          severity,
          unknown,
        )
        return
      }
      const below =
        line === undefined ? this.options.find(({ name }) => name === option)?.line : line - this.line
      this.page.messages.add(linesBelow(this.place, below ?? 0), code, message, severity, unknown)
    }
  }

  get share(): Context['share'] {
    return (name, make) => void this.page.sharing.set(name, make)
  }

  fail(code: string, message: string): never {
    throw new Fault(code, message)
  }

  get substitute(): Context['substitute'] {
    return (text) => substitute(this.page, text, this.place)
  }

  get resolvePath(): Context['resolvePath'] {
    return (path) => resolvePath(this.page, this.place, path)
  }

  get addDependency(): Context['addDependency'] {
    return (path) => void this.page.dependencies.add(path)
  }

  get readFile(): Context['readFile'] {
    return (path) => {
      this.hasReadFile = true
      return readFile(this.page, path)
    }
  }

  get parseInline(): RunContext['parseInline'] {
    return (markdown, origin = {}) => {
      this.page.state(pageBudget).spend(markdown.length)
      return this.page.host.parseInline(markdown, generatedSource(this.place, origin))
    }
  }

  get parseBlocks(): RunContext['parseBlocks'] {
    return (markdown, origin) => this.readBlocks(markdown, origin)()
  }

  get readBlocks(): DeclareContext['readBlocks'] {
    return (markdown, origin = {}) => readBlocks(this.page, this.place, markdown, origin)
  }

  get findRole(): DeclareContext['findRole'] {
    return (name) => roleOf(this.page, name)
  }

  get defineRole(): DeclareContext['defineRole'] {
    return (name, role) => void this.page.state(declaredRoles).set(name.toLowerCase(), role)
  }
}

function resolvePath(page: Page, place: Place, path: string): string {
  const { root } = page.settings
  if (!path.startsWith('/')) return normalizePath(folderOf(place.source.base) + path)
  return normalizePath(root ? root + path : `.${path}`)
}

function readFile(page: Page, path: string): string {
  const read = page.settings.readFile
  if (!read)
    throw new Fault(
      'disabled',
      `Cannot read "${path}": files are off until the site sets the readFile option.`,
    )
  page.state(pageBudget).countFile()
  page.dependencies.add(path)
  try {
    return read(path)
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n')
  } catch (error) {
    throw new Fault('include-failed', `Cannot read "${path}": ${reasonOf(error)}`)
  }
}

function readBlocks(page: Page, place: Place, markdown: string, origin: BlockOrigin): () => Content {
  const source = generatedSource(place, origin)
  const { includes } = source
  const isInclusion = includes !== place.source.includes
  if (isInclusion) {
    if (isCircular(source, origin)) {
      throw new Fault(
        'circular-include',
        `The files include one another: ${includes.filter(Boolean).join(' → ')}`,
      )
    }
    page.state(pageBudget).checkIncludeDepth(includes.length - 1)
  }
  page.state(pageBudget).spend(markdown.length + PARSE_COST)
  if (isInclusion && includes.at(-1) !== includes[0]) page.state(inclusions).push(origin)
  const draft = readDraft(page, markdown, source)
  if (origin.headingLevel !== undefined) source.headingOffset = origin.headingLevel - (draft.topLevel ?? 1)
  source.headingOffset += origin.headingOffset ?? 0
  draft.define()
  let content: Content | undefined
  return () => {
    content ??= draft.finish()
    return content
  }
}

/** A front matter plugin would take a rule on the first line, and all up to the next, so that moves to the second. */
function readDraft({ host }: Page, markdown: string, source: Source): Draft {
  if (!/^(?:---|\+\+\+)/.test(markdown)) return host.readBlocks(markdown, source)
  const unshifted = source.locate
  source.locate = ({ line, column }) => unshifted({ line: line - 1, column })
  return host.readBlocks(`\n${markdown}`, source)
}
