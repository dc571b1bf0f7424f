// Pages in reStructuredText and notebooks are not parsed. What they seem to describe or list is taken on trust.
import type { SiteContext } from '#site/public'
import { isPage } from '../shared/tools.js'

const DESCRIPTION =
  /(?:\.\. +|\{)(?:\w+:)?(?:(?:cmd)?option|confval|envvar|module|function|class|exception|method|attribute|data|bibliography)(?:::|\}).*/g

/** The heads of the descriptions and bibliographies in the pages that are not Markdown. */
export class Unread {
  private heads: string[] | undefined

  constructor(
    private readonly files: Iterable<string>,
    private readonly context: Pick<SiteContext, 'read'>,
  ) {}

  /** Whether one of them has a word, such as an option, the last part of an object's name or `bibliography`. */
  has(word: string): boolean {
    this.heads ??= [...this.files].flatMap((file) =>
      isPage(file) ? [] : (this.context.read(file)?.match(DESCRIPTION) ?? []),
    )
    return this.heads.some((head) => head.split(/[^\w-]+/).includes(word))
  }
}
