import type { Anchor } from '#core'
import { textOf } from '../files/read.js'
import { lastName } from '../links/names.js'
import type { OldPage, Today } from './release.js'

/** A trait of more pages than this, such as the id `see-also`, singles none out. */
const MOST_SHARERS = 50
const LEAST_LIKENESS = 0.5

/** Finds the page that one which is gone seems to have become. */
export class MovedPages {
  private readonly byTrait = new Map<string, string[]>()
  private readonly traitCounts = new Map<string, number>()

  /** `kept` are the files at which other old pages arrive. */
  constructor(
    today: Today,
    private readonly kept: ReadonlySet<string>,
  ) {
    for (const file of today.files) {
      const contents = today.contentsOf(file)
      if (!contents) continue
      const text = contents.anchors.length === 0 ? textOf(file) : undefined
      const traits = traitsOf(file.replaceAll('\\', '/'), contents.title, contents.anchors, text)
      this.traitCounts.set(file, traits.length)
      for (const trait of traits) {
        const files = this.byTrait.get(trait) ?? []
        files.push(file)
        this.byTrait.set(trait, files)
      }
    }
  }

  /** The likeliest file, unless two are as likely. */
  successorOf({ url, title, anchors, text, source }: OldPage): string | undefined {
    if (source && this.traitCounts.has(source.file)) return source.file
    const traits = traitsOf(url, title, anchors, text)
    const shared = new Map<string, number>()
    for (const files of traits.map((trait) => this.byTrait.get(trait) ?? []))
      if (files.length <= MOST_SHARERS)
        for (const file of files) shared.set(file, (shared.get(file) ?? 0) + 1)
    const [best, second] = [...shared]
      // A page that was there before must have taken in several of the headings.
      .filter(
        ([file, count]) => count >= traits.length * LEAST_LIKENESS && (count > 2 || !this.kept.has(file)),
      )
      .map(([file, count]) => ({ file, score: count + count / (1 + (this.traitCounts.get(file) ?? 0)) }))
      .sort((a, b) => b.score - a.score)
    return best?.score === second?.score ? undefined : best?.file
  }
}

/** What a page is known by. Headings count by their words, since their ids may be another style's. */
function traitsOf(
  path: string,
  title: string,
  anchors: readonly Anchor[],
  text: string | undefined,
): string[] {
  const headings = anchors
    .filter(({ kind }) => kind === 'heading')
    .map((each) => `heading ${each.text ?? each.id}`)
  const rest = [title && `title ${title}`, text?.trim() && `text ${text.trim()}`]
  return [...new Set([`name ${lastName(path)}`, ...headings, ...rest.flatMap((each) => each || [])])]
}
