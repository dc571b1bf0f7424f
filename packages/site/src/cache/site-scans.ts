import { Buffer } from 'node:buffer'
import { existsSync } from 'node:fs'
import { type Listener, observing } from '../files/observed.js'
import { realPathOf } from '../files/paths.js'
import { readBytes } from '../files/read.js'
import type { Scan } from '../pages/scan.js'
import type { GeneratorSite, SiteContext } from '../profile/questions.js'
import { digestOf } from './keys.js'
import { type Entries, readEntries, writeEntries } from './store.js'

const PAGE_QUESTIONS = { bytes: readBytes, realPath: realPathOf }
const SITE_QUESTIONS = [
  'read',
  'readConfig',
  'namesIn',
  'filesIn',
  'isFile',
  'isFolder',
  'frontMatter',
] as const

/** What the reading of one page asked of the disk, with the digest of the answer. */
type PageInput = [question: keyof typeof PAGE_QUESTIONS, path: string, answer: string]
type SiteQuestion = [name: (typeof SITE_QUESTIONS)[number], path: string, keys?: string[]]
type Head = { key: string; siteInputs: [question: string, answer: string][] }
type Entry = { index: string; inputs: PageInput[]; scan: Scan }

/** The name of the entry that says for which settings the others hold. */
const HEAD = ''
/** Ends the name of a scan that was made with the site's index. */
const WITH_INDEX = '\0'

const bytesOf = (data: object) => Buffer.from(JSON.stringify(data))
const parsed = <Data>(json: Buffer): Data => JSON.parse(json.toString())
const answerOf = (data: Uint8Array | string | undefined) => (data === undefined ? '' : digestOf(data))

/** The kept scans of one site. A scan is used only if all that went into it would be read the same again. */
export class SiteScans {
  /** The context to give to the profile, through which the cache sees what it asks. */
  readonly context: SiteContext
  /** What the profile asked while it read pages. It may remember an answer, so each counts for every page. */
  private siteInputs = new Map<string, string>()
  private hear: ((question: SiteQuestion, answer: unknown) => void) | undefined
  private entries: Entries | undefined
  private readonly used = new Set([HEAD])
  private hasChanged = false

  constructor(
    private readonly file: string,
    private key: string,
    private readonly plainContext: SiteContext,
  ) {
    const heard = SITE_QUESTIONS.map((name) => [
      name,
      (...args: [string, string[]?]) => {
        const answer = this.ask([name, ...args])
        this.hear?.([name, ...args], answer)
        return answer
      },
    ])
    this.context = { ...plainContext, ...Object.fromEntries(heard) }
  }

  /** Opens the site, and makes all that its settings were read from part of the key. */
  open(work: () => GeneratorSite | undefined): GeneratorSite | undefined {
    const inputs: unknown[] = []
    const note = (...input: unknown[]) => void inputs.push(input)
    const site = this.listening(
      (question, path, answer) => note(question, path, answerOf(answer)),
      note,
      work,
    )
    this.key = digestOf(JSON.stringify([this.key, inputs, site?.options, site?.runsMarkmoor]))
    return site
  }

  /** A page's kept scan, or else the one that `work` makes. `index` is the digest of the index that it is read with. */
  scan(file: string, work: () => Scan, index = ''): Scan {
    const entries = this.load()
    const name = index ? file + WITH_INDEX : file
    this.used.add(name)
    const kept = entries.get(name)
    const entry = kept && parsed<Entry>(kept)
    if (entry?.index === index && entry.inputs.every(stillHolds)) return revived(entry.scan)

    const inputs = new Map<string, PageInput>()
    let isRepeatable = true
    const scan = this.listening(
      (question, path, answer) => {
        const digest = answerOf(answer)
        // The file was saved while it was being read.
        if ((inputs.get(question + path)?.[2] ?? digest) !== digest) isRepeatable = false
        inputs.set(question + path, [question, path, digest])
        // Why a file that exists cannot be read is part of a message, and may change unseen.
        if (question === 'bytes' && answer === undefined && existsSync(path)) isRepeatable = false
      },
      (question, answer) => {
        const id = JSON.stringify(question)
        if (question[1] !== file && !this.siteInputs.has(id))
          this.siteInputs.set(id, answerOf(JSON.stringify(answer)))
      },
      work,
    )
    if (isRepeatable && scan.isReadable && !scan.readsClock) {
      entries.set(name, bytesOf({ index, inputs: [...inputs.values()], scan } satisfies Entry))
      this.hasChanged = true
    }
    return scan
  }

  /** Writes what is new, and forgets the pages that are gone. */
  save(): void {
    const { entries, key, siteInputs } = this
    if (!entries || !this.hasChanged) return
    for (const name of entries.keys())
      if (!this.used.has(name) && !existsSync(name.replace(WITH_INDEX, ''))) entries.delete(name)
    entries.set(HEAD, bytesOf({ key, siteInputs: [...siteInputs] } satisfies Head))
    writeEntries(this.file, entries)
  }

  private load(): Entries {
    if (this.entries) return this.entries
    const entries = readEntries(this.file)
    const written = entries.get(HEAD)
    const head: Partial<Head> = written ? parsed(written) : {}
    const holds = ([question, answer]: [string, string]) =>
      answerOf(JSON.stringify(this.ask(JSON.parse(question)))) === answer
    if (head.key === this.key && head.siteInputs?.every(holds)) this.siteInputs = new Map(head.siteInputs)
    else entries.clear()
    this.entries = entries
    return entries
  }

  private ask([name, path, keys]: SiteQuestion): unknown {
    return this.plainContext[name](path, keys)
  }

  private listening<Result>(toDisk: Listener, toContext: SiteScans['hear'], work: () => Result): Result {
    const outer = this.hear
    this.hear = toContext
    try {
      return observing(toDisk, work)
    } finally {
      this.hear = outer
    }
  }
}

function stillHolds([question, path, answer]: PageInput): boolean {
  try {
    return answerOf(PAGE_QUESTIONS[question](path)) === answer
  } catch {
    return answer === '' && !existsSync(path)
  }
}

/** JSON has `null` for the infinity with which an excerpt runs to the end of its file. */
function revived(scan: Scan): Scan {
  for (const excerpt of scan.included) excerpt.last ??= Number.POSITIVE_INFINITY
  return scan
}
