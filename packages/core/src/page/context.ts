import type { Content } from '../content.js'
import type { BlockOrigin, DeclareContext, RunContext } from '../define/contexts.js'
import type { WrittenOption } from '../syntax/rules.js'
import { reasonOf } from '../text/escape.js'
import { folderOf, normalizePath } from '../text/paths.js'
import { Fault } from './budget.js'
import type { DirectiveUse } from './host.js'
import type { Page } from './page.js'
import { generatedSource, linesBelow, locate, type Place } from './sources.js'

/** What a parse costs beyond its text, so that markup which multiplies empty output is stopped too. */
const PARSE_COST = 32

/** A context as the core makes it. */
export interface FullContext extends RunContext, DeclareContext {
  readonly page: Page
  readonly place: Place
  hasReadFile: boolean
}

/** The page and place behind a context, for the features that are part of the passes. */
export function internals(context: RunContext | DeclareContext): Pick<FullContext, 'page' | 'place'> {
  return context as FullContext
}

/**
 * Makes the context of one role or directive. Its functions work when taken off it.
 * `declare` is the define pass, for the blocks that it reads.
 */
export function createContext(
  page: Page,
  place: Place,
  options: readonly WrittenOption[],
  declare: (page: Page, uses: readonly DirectiveUse[]) => void,
): FullContext {
  const context: FullContext = {
    page,
    place,
    hasReadFile: false,
    settings: page.settings,
    file: place.source.file,
    sectionLevel: page.sectionLevel,
    get line() {
      return locate(place).line
    },
    report(code, message, { severity = 'warning', option } = {}) {
      const line = options.find(({ name }) => name === option)?.line ?? 0
      page.messages.add(linesBelow(place, line), code, message, severity)
    },
    fail(code, message) {
      throw new Fault(code, message)
    },
    substitute: (text) => page.substitute(text, place),
    resolvePath: (path) => resolvePath(page, place, path),
    addDependency: (path) => void page.dependencies.add(path),
    readFile(path) {
      context.hasReadFile = true
      return readFile(page, path)
    },
    parseInline(markdown, origin = {}) {
      page.budget.spend(markdown.length)
      return page.host.parseInline(markdown, generatedSource(place, origin))
    },
    parseBlocks: (markdown, origin) => context.readBlocks(markdown, origin)(),
    readBlocks: (markdown, origin = {}) => readBlocks(page, place, markdown, origin, declare),
    findRole: (name) => page.role(name),
    defineRole(name, role) {
      page.roles.set(name.toLowerCase(), role)
    },
  }
  return context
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
  declare: (page: Page, uses: readonly DirectiveUse[]) => void,
): () => Content {
  const source = generatedSource(place, origin)
  const { includes } = source
  if (includes !== place.source.includes) {
    if (place.source.includes.includes(includes.at(-1) ?? '')) {
      throw new Fault(
        'circular-include',
        `The files include one another: ${includes.filter(Boolean).join(' → ')}`,
      )
    }
    page.budget.checkIncludeDepth(includes.length - 1)
  }
  page.budget.spend(markdown.length + PARSE_COST)
  const draft = page.host.readBlocks(markdown, source)
  if (origin.headingLevel !== undefined) source.headingOffset = origin.headingLevel - (draft.topLevel ?? 1)
  source.headingOffset += origin.headingOffset ?? 0
  declare(page, draft.uses)
  let content: Content | undefined
  return () => {
    content ??= draft.finish()
    return content
  }
}
