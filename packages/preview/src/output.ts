import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { Message } from '#core'
import { failureOf, isInside, pathFrom, type Site } from '#site'

const OWN_FOLDER = '_markmoor'
const require = createRequire(import.meta.url)

/** The folder that a preview is written to. Its methods take and return paths within it. */
export class Output {
  readonly failures: Message[] = []
  private readonly written = new Set<string>()
  private readonly sources: string[]

  constructor(
    private readonly folder: string,
    private readonly site: Site,
  ) {
    this.sources = [site.folder, site.project.root, ...site.project.linkRoots]
  }

  /** Writes a file, unless that has been done. */
  write(path: string, content: () => string | Uint8Array): string {
    if (this.written.has(path)) return path
    this.written.add(path)
    const file = join(this.folder, path)
    try {
      mkdirSync(dirname(file), { recursive: true })
      writeFileSync(file, content())
    } catch (error) {
      this.failures.push(failureOf('write', file, error))
    }
    return path
  }

  /** Copies a file that a page links to. One from outside the project stays out of the preview. */
  copy(file: string): string | undefined {
    const real = realpathSync(file)
    const source = this.sources.find((folder) => isInside(folder, file))
    if (source === undefined || !this.sources.some((folder) => isInside(realpathSync(folder), real)))
      return undefined
    const path = pathFrom(source, file)
    return this.write(source === this.site.folder ? path : `${OWN_FOLDER}/files/${path}`, () =>
      readFileSync(real),
    )
  }

  /** Copies Markmoor's stylesheet. */
  stylesheet(): string {
    return this.write(`${OWN_FOLDER}/style.css`, () =>
      readFileSync(join(require.resolve('#features'), '../style.css')),
    )
  }

  /** Copies KaTeX's stylesheet and fonts. */
  mathStylesheet(): string {
    return this.write(`${OWN_FOLDER}/katex.min.css`, () => {
      const sheet = require.resolve('katex/dist/katex.min.css')
      const fonts = join(sheet, '../fonts')
      for (const name of readdirSync(fonts))
        this.write(`${OWN_FOLDER}/fonts/${name}`, () => readFileSync(join(fonts, name)))
      return readFileSync(sheet)
    })
  }
}
