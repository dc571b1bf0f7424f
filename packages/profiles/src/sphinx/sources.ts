// Which files of a project are pages, and in which order.
import { join } from 'node:path'
import type { OtherPage, SiteContext, WrittenToctree } from '#site/public'
import { stringsIn, textIn } from '../shared/fields.js'
import { encodePath, globMatcher, isPage, pathFrom } from '../shared/tools.js'
import { otherPage } from './other-pages.js'
import type { SphinxSettings } from './settings.js'
import { readToc } from './toc.js'

const SUFFIX = /\.(?:md|markdown|rst|ipynb)$/

/** Sphinx's output is no page, wherever a config fails to say so. */
const ALWAYS_EXCLUDED = ['_build', '**/_sources', '**/.ipynb_checkpoints', '**/site-packages']

/** The pages of a project. */
export class Sources {
  /** Each page's file, by its name: the path from the top, without its extension. */
  readonly files: Map<string, string> = new Map()
  readonly root: string | undefined
  /** The lists that the book's config gives a page, by its file. */
  readonly toctrees: Map<string, WrittenToctree[]> = new Map()
  private readonly leftOut = new Map<string, string>()
  private others: OtherPage[] | undefined

  constructor(
    { values, toc }: SphinxSettings,
    private readonly context: SiteContext,
  ) {
    const { root, lists } = toc
      ? readToc(toc)
      : { root: undefined, lists: new Map<string, WrittenToctree[]>() }
    const isExcluded = globMatcher([...ALWAYS_EXCLUDED, ...stringsIn(values, 'exclude_patterns')], true)
    const included = stringsIn(values, 'include_patterns')
    const isIncluded = included.length > 0 ? globMatcher(included, true) : () => true
    const named = [root ?? [], [...lists.values()].flat().flatMap(({ lines }) => lines)].flat()
    const isListed =
      root !== undefined && values.external_toc_exclude_missing === true
        ? globMatcher(named.map((line) => `${nameOf(line.replace(/^.*<|>$/g, ''))}.*`))
        : () => true
    const readsNotebooks = stringsIn(values, 'extensions').some((name) => /^(?:myst_nb|nbsphinx)$/.test(name))

    for (const path of context.filesIn(context.folder).filter((each) => SUFFIX.test(each))) {
      const file = join(context.folder, path)
      if (isExcluded(path) || !isIncluded(path)) this.leftOut.set(file, 'the config excludes it')
      else if (!isListed(path)) this.leftOut.set(file, "the book's table of contents lacks it")
      else if (isPage(path) || (!this.files.has(nameOf(path)) && (readsNotebooks || path.endsWith('.rst'))))
        this.files.set(nameOf(path), file)
    }
    const first = root ?? textIn(values, 'root_doc') ?? textIn(values, 'master_doc')
    this.root = this.fileOf(first ?? 'index') ?? this.fileOf('contents')
    for (const [name, each] of lists) this.toctrees.set(this.fileOf(name) ?? name, each)
  }

  /** The file of the page with a name, or with a path from the top. */
  fileOf(name: string): string | undefined {
    return this.files.get(name) ?? this.files.get(nameOf(name))
  }

  /** A page's URL from the top of the site, with no `/` in front. */
  urlOf(file: string): string {
    return `${nameOf(pathFrom(this.context.folder, file))}.html`
  }

  /** Why a file is no page, if it is none. */
  whyNoPage(file: string): string | undefined {
    return this.leftOut.get(file)
  }

  /** The pages in reStructuredText, and the notebooks. */
  get otherPages(): OtherPage[] {
    this.others ??= [...this.files.values()]
      .filter((file) => !isPage(file))
      .map((file) => otherPage(file, encodePath(this.urlOf(file)), this.context.read(file) ?? ''))
    return this.others
  }
}

function nameOf(path: string): string {
  return path.replace(/^\/?(?:\.\/)?/, '').replace(SUFFIX, '')
}
