/**
 * The ids that a page has taken, and two ways to search for a free one. Both remember how far they got,
 * which keeps numbering linear. An id is a `head` (the prefix, or a parent's id and a dot) and a `slug`;
 * only the slug is numbered.
 */
export class Registry {
  readonly taken: Set<string> = new Set()
  /** How far each search has got. Whoever gives an id back must clear it. */
  readonly progress: Map<string, number | string> = new Map()

  /** The first free id of `candidate(slug, 1)`, `candidate(slug, 2)`, and so on. */
  count(head: string, slug: string, candidate: (slug: string, n: number) => string): string {
    const base = head + slug
    const first = (this.progress.get(base) ?? 1) as number
    // Distinct candidates find a free id within `taken.size` tries. The margin is for those that repeat some.
    const last = first + this.taken.size + 1000
    for (let n = first; n <= last; n++) {
      const id = head + candidate(slug, n)
      if (this.taken.has(id)) continue
      this.progress.set(base, n + 1)
      return id
    }
    throw new Error(`The style's dedupe(id, n) gave no free id for "${slug}". Each n needs its own.`)
  }

  /**
   * The first free id of `first`, `next(first)`, and so on. Different headings can join such a chain at any
   * link, so each link that was passed is given a shortcut to the end.
   */
  follow(head: string, first: string, next: (slug: string) => string): string {
    const passed: string[] = []
    let slug = first
    while (this.taken.has(head + slug)) {
      const link = `${head}\n${slug}`
      passed.push(link)
      slug = (this.progress.get(link) ?? next(slug)) as string
    }
    for (const link of passed) this.progress.set(link, slug)
    return head + slug
  }
}
