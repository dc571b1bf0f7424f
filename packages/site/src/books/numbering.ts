// Numbers a book as Sphinx does: first its sections, and then what is counted within them.
import type { BookNumbers, Sequence } from '#core'
import { numeral } from './numerals.js'
import type { BookRules } from './rules.js'

/** An item of a page's outline, with its lists as the paths of pages. */
export type Step =
  | { kind: 'heading'; level: number; id?: string | undefined; isTitle: boolean }
  | { kind: 'counted'; sequence: Sequence }
  | {
      kind: 'toctree'
      paths: string[]
      numbered: number
      styles: readonly string[]
      restarts: boolean | undefined
    }
  | { kind: 'end' }

/** How a book is numbered. */
export type NumberingRules = Omit<BookRules, 'root' | 'toctrees' | 'otherPages'>

/** The parts of a section's number. */
type Path = readonly string[]

/** The numbers of each page that has any. The walks start at `roots`, in their order. */
export function numberBook(
  pages: ReadonlyMap<string, readonly Step[]>,
  roots: readonly string[],
  rules: NumberingRules,
): Map<string, BookNumbers> {
  const order = readingOrder(pages, roots)
  const sections = numberSections(pages, order, rules)
  const numbers = new Map<string, BookNumbers>()
  const counters = new Map<string, number>()
  const visited = new Set<string>()

  function visit(path: string, outer: Path, countsAll: boolean): void {
    if (visited.has(path)) return
    visited.add(path)
    const own = sections.get(path)
    const book: BookNumbers = { ...(own?.page && { number: own.page.join('.') }), sections: [], targets: {} }
    let within = own?.page ?? outer
    for (const step of pages.get(path) ?? []) {
      if (step.kind === 'toctree') for (const each of step.paths) visit(each, within, countsAll)
      else if (step.kind === 'end') within = own?.last ?? own?.page ?? outer
      else if (step.kind === 'heading') {
        const number = own?.headings.get(step)
        if (number && step.id !== undefined) book.sections.push([step.id, number.join('.')])
        within = number ?? within
      } else if ((countsAll || within.length > 0) && !rules.countedByPage.includes(step.sequence)) {
        const prefix = within.slice(0, rules.depth)
        const key = `${step.sequence} ${prefix}`
        const count = (counters.get(key) ?? 0) + 1
        counters.set(key, count)
        const separator = rules.separators?.[step.sequence] ?? '.'
        if (!Object.hasOwn(book.targets, step.sequence)) book.targets[step.sequence] = []
        book.targets[step.sequence]?.push(
          prefix.length > 0 ? prefix.join('.') + separator + count : `${count}`,
        )
      }
    }
    if (own?.page || Object.keys(book.targets).length > 0) numbers.set(path, book)
  }

  for (const [index, root] of order.entries()) visit(root, [], rules.countsThroughout && index === 0)
  return numbers
}

/** Every page that the roots lead to, each before those that it lists. */
export function readingOrder(
  pages: ReadonlyMap<string, readonly Step[]>,
  roots: readonly string[],
): string[] {
  const found = new Set<string>()
  function visit(path: string): void {
    if (found.has(path)) return
    found.add(path)
    for (const step of pages.get(path) ?? []) if (step.kind === 'toctree') step.paths.forEach(visit)
  }
  roots.forEach(visit)
  return [...found]
}

interface Sections {
  page?: Path
  /** The number of the last top section. */
  last?: Path
  headings: Map<Step, Path>
}

function numberSections(
  pages: ReadonlyMap<string, readonly Step[]>,
  order: readonly string[],
  { continuesChapters }: NumberingRules,
): Map<string, Sections> {
  const sections = new Map<string, Sections>()
  /** The top, or a section, with the count of those right below it. */
  type Parent = { path: Path; count: number; level: number; styles: readonly string[] }
  const childOf = (parent: Parent, level: number) => ({
    path: [...parent.path, numeral(++parent.count, parent.styles[parent.path.length] ?? '')],
    styles: parent.styles,
    count: 0,
    level,
  })

  function numberPage(path: string, outer: Parent, depth: number): void {
    const steps = pages.get(path)
    if (!steps || sections.has(path) || outer.path.length >= depth) return
    const own: Sections = { headings: new Map() }
    sections.set(path, own)
    // A page whose title is no heading stands above all its headings.
    const top = steps.some((step) => step.kind === 'heading' && step.isTitle) ? outer : childOf(outer, 0)
    if (top !== outer) own.page = top.path
    const open: Parent[] = []
    for (const step of steps) {
      if (step.kind === 'toctree') for (const each of step.paths) numberPage(each, open.at(-1) ?? top, depth)
      if (step.kind === 'end') open.splice(top === outer ? 1 : 0)
      if (step.kind !== 'heading') continue
      while ((open.at(-1)?.level ?? 0) >= step.level) open.pop()
      const section = childOf(open.at(-1) ?? top, step.level)
      open.push(section)
      if (section.path.length > depth) continue
      own.headings.set(step, section.path)
      own.page ??= section.path
      if (open.length === 1 && top === outer) own.last = section.path
    }
  }

  // Each style has its own count, so that appendices start at A.
  const tops = new Map<string, Parent>()
  for (const path of order) {
    for (const step of pages.get(path) ?? []) {
      if (step.kind !== 'toctree' || step.numbered === 0) continue
      if (!sections.has(path)) sections.set(path, { headings: new Map() })
      const { styles, restarts = !continuesChapters } = step
      const [style = ''] = styles
      const top = { path: [], count: restarts ? 0 : (tops.get(style)?.count ?? 0), level: 0, styles }
      tops.set(style, top)
      for (const each of step.paths) numberPage(each, top, step.numbered)
    }
  }
  return sections
}
