import type { Settings } from '../config/settings.js'
import type { Content } from '../content.js'
import type { BlockOrigin, Context, DeclareContext, RunContext } from '../define/contexts.js'
import type { WrittenOption } from '../syntax/rules.js'
import { reasonOf } from '../text/escape.js'
import { folderOf, normalizePath } from '../text/paths.js'
import { Fault } from './budget.js'
import type { DirectiveUse, Draft } from './host.js'
import type { Page } from './page.js'
import { generatedSource, isCircular, linesBelow, locate, type Place, type Source } from './sources.js'

/** What a parse costs beyond its text, so that markup which multiplies empty output is stopped too. */
const PARSE_COST = 32

/** The define pass, for the blocks that a directive reads. */
type Declare = (page: Page, uses: readonly DirectiveUse[]) => void

/** The files, or parts of them, that are read as part of a page. Pass it to `page.state`. */
export const inclusions = (): BlockOrigin[] => []

/** The page and place behind a context, for the features that are part of the passes. */
export function internals(context: RunContext | DeclareContext): Pick<FullContext, 'page' | 'place'> {
  return context as FullContext
}

/**
 * The context of one role or directive. Its functions work when taken off it, and are made only then,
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
    private readonly options: readonly WrittenOption[],
    private readonly declare: Declare,
  ) {
    this.settings = page.settings
    this.file = place.source.file
    this.sectionLevel = page.sectionLevel
  }

  get line(): number {
    return locate(this.place).line
  }

  get report(): Context['report'] {
    return (code, message, { severity = 'warning', option } = {}) => {
      const line = this.options.find(({ name }) => name === option)?.line ?? 0
      this.page.messages.add(linesBelow(this.place, line), code, message, severity)
    }
  }

  fail(code: string, message: string): never {
    throw new Fault(code, message)
  }

  get substitute(): Context['substitute'] {
    return (text) => this.page.substitute(text, this.place)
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
      this.page.budget.spend(markdown.length)
      return this.page.host.parseInline(markdown, generatedSource(this.place, origin))
    }
  }

  get parseBlocks(): RunContext['parseBlocks'] {
    return (markdown, origin) => this.readBlocks(markdown, origin)()
  }

  get readBlocks(): DeclareContext['readBlocks'] {
    return (markdown, origin = {}) => readBlocks(this.page, this.place, markdown, origin, this.declare)
  }

  get findRole(): DeclareContext['findRole'] {
    return (name) => this.page.role(name)
  }

  get defineRole(): DeclareContext['defineRole'] {
    return (name, role) => void this.page.roles.set(name.toLowerCase(), role)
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
  page.budget.countFile()
  page.dependencies.add(path)
  try {
    return read(path)
      .replace(/^\uFEFF/, '')
      .replace(/\r\n?/g, '\n')
  } catch (error) {
    throw new Fault('include-failed', `Cannot read "${path}": ${reasonOf(error)}`)
  }
}

function readBlocks(
  page: Page,
  place: Place,
  markdown: string,
  origin: BlockOrigin,
  declare: Declare,
): () => Content {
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
    page.budget.checkIncludeDepth(includes.length - 1)
  }
  page.budget.spend(markdown.length + PARSE_COST)
  if (isInclusion && includes.at(-1) !== includes[0]) page.state(inclusions).push(origin)
  const draft = readDraft(page, markdown, source)
  if (origin.headingLevel !== undefined) source.headingOffset = origin.headingLevel - (draft.topLevel ?? 1)
  source.headingOffset += origin.headingOffset ?? 0
  declare(page, draft.uses)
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
