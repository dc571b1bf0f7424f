import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Message } from '#core'
import { failureOf, isInside, pathFrom, type Site } from '#site'

const OWN_FOLDER = '_markmoor'
const require = createRequire(import.meta.url)

type Content = () => string | Uint8Array

/** The files of a site that is yet to be written. Its methods take and return paths within that site. */
export class Output {
  private readonly files = new Map<string, Content>()
  private readonly sources: string[]

  constructor(private readonly site: Site) {
    this.sources = [site.folder, site.project.root, ...site.project.linkRoots]
  }

  /** Whether a path is taken. */
  has(path: string): boolean {
    return this.files.has(path)
  }

  /** What the file at a path holds, if there is one. */
  read(path: string): string | Uint8Array | undefined {
    return this.files.get(path)?.()
  }

  /** Adds a file, unless its path is taken. */
  add(path: string, content: Content): string {
    if (!this.has(path)) this.files.set(path, content)
    return path
  }

  /** Writes the files, less those in whose place `isKept` finds another, and gives the failures. */
  writeTo(folder: string, isKept?: (file: string) => boolean): Message[] {
    const failures: Message[] = []
    for (const [path, content] of this.files) {
      const file = join(folder, path)
      if (isKept?.(file)) continue
      try {
        mkdirSync(dirname(file), { recursive: true })
        writeFileSync(file, content())
      } catch (error) {
        failures.push(failureOf('write', file, error))
      }
    }
    return failures
  }

  /** Copies a file that a page links to. One from outside the project stays out of the preview. */
  copy(file: string): string | undefined {
    const real = realpathSync(file)
    const source = this.sources.find((folder) => isInside(folder, file))
    if (source === undefined || !this.sources.some((folder) => isInside(realpathSync(folder), real)))
      return undefined
    const path = pathFrom(source, file)
    return this.add(source === this.site.folder ? path : `${OWN_FOLDER}/files/${path}`, () =>
      readFileSync(real),
    )
  }

  /** Copies Markmoor's stylesheet. */
  stylesheet(): string {
    return this.add(`${OWN_FOLDER}/style.css`, () =>
      readFileSync(join(require.resolve('#features'), '../style.css')),
    )
  }

  /** Copies KaTeX's stylesheet and fonts. */
  mathStylesheet(): string {
    const path = `${OWN_FOLDER}/katex.min.css`
    if (this.has(path)) return path
    const sheet = require.resolve('katex/dist/katex.min.css')
    const fonts = join(sheet, '../fonts')
    for (const name of readdirSync(fonts))
      this.add(`${OWN_FOLDER}/fonts/${name}`, () => readFileSync(join(fonts, name)))
    return this.add(path, () => readFileSync(sheet))
  }
}
