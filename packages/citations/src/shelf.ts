import type { Context, FinishedPage } from '#markmoor'
import { type BibtexSource, type Library, readBibtex } from './bibtex/read.js'
import type { Choices } from './options.js'

/** The BibTeX of a site. Its files are read for each page that needs them, and parsed only when they have changed. */
export class Shelf {
  #parsed: { sources: BibtexSource[]; library: Library } | undefined
  readonly #ofPage = (): { library?: Library } => ({})

  constructor(readonly options: Choices) {}

  /** The entries, for the page of some markup. A file that cannot be read is reported there. */
  open(context: Context): Library {
    const state = context.state(this.#ofPage)
    state.library ??= this.#parse(this.#sources(context))
    return state.library
  }

  /** Reports what is wrong in the files, each fault at its own line: in the entry with a key, or in all. */
  reportFaults(context: Context, only?: string): void {
    for (const { message, file = 'bibtex', line, key } of this.open(context).faults)
      if (only === undefined || key === only) context.report('invalid-bibtex', message, { file, line })
  }

  /** Reports a key that no entry has or, if its entry is broken, what is wrong with that. */
  reportUnknown(key: string, context: Context, page: FinishedPage): void {
    const { keys, faults } = this.open(context)
    const broken = faults.find((fault) => fault.key === key)
    const suggestion = broken ? undefined : page.suggest(key, keys)
    const hint = broken
      ? ' The one that was meant to is broken.'
      : suggestion
        ? ` Did you mean "${suggestion}"?`
        : ''
    this.reportFaults(context, key)
    context.report('unknown-citation', `No BibTeX entry has the key "${key}".${hint}`, {
      unknown: { name: key, suggestion },
    })
  }

  #sources(context: Context): BibtexSource[] {
    const files = this.options.files.flatMap((path) => {
      const file = context.resolvePath(`/${path}`)
      try {
        return { file, text: context.readFile(file) }
      } catch (error) {
        const { code, message } = error as Error & { code: string }
        context.report(code, message, { severity: 'error' })
        return []
      }
    })
    return [...files, { file: undefined, text: this.options.bibtex }]
  }

  #parse(sources: BibtexSource[]): Library {
    const before = this.#parsed?.sources
    const isSame = ({ file, text }: BibtexSource, index: number) =>
      before?.[index]?.file === file && before?.[index]?.text === text
    if (!this.#parsed || !sources.every(isSame)) this.#parsed = { sources, library: readBibtex(sources) }
    return this.#parsed.library
  }
}
