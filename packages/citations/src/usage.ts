// What a page cites and lists. It goes into the site's index, so that every page can work out the same labels.
import type { Context, FinishedPage, Node } from '#markmoor'
import type { BibliographyStyle } from './styles/labels.js'

/** A bibliography, as its page asks for it. */
export interface List {
  style: BibliographyStyle
  filter: string
  /** The keys that it shows whatever the filter says. */
  keys: readonly string[]
  /** The files that it takes from, counted from `root`. With none, it takes from all. */
  files: readonly string[]
  keyPrefix: string
  labelPrefix: string
  /** Whether its entries have labels, so that citations lead to them. */
  isLabelled: boolean
}

/** A page's part of the index. */
export interface Usage {
  /** In the order in which they are first cited. */
  cited: string[]
  /** Each with the id that it keeps for an entry, by the entry's key. */
  lists: (List & { ids: Record<string, string> })[]
}

/** The markup of a page, in page order. */
export interface Markup {
  /** The first node that cites each key. */
  citations: Map<string, Node>
  /** `keys` are those for which `node` has asked for ids, after its own. */
  lists: { list: List; node: Node; keys: readonly string[] }[]
}

const markup = (): Markup => ({ citations: new Map(), lists: [] })

/** The markup of a page so far. Whatever is added to it reaches the index. */
export function markupOf(context: Context): Markup {
  const state = context.state(markup)
  context.share(
    'citations',
    (page): Usage => ({
      cited: [...state.citations.keys()],
      lists: state.lists.map(({ list, node, keys }) => {
        const ids = page.idsOf(node)
        return { ...list, ids: Object.fromEntries(keys.map((key, index) => [key, ids[index + 1] ?? ''])) }
      }),
    }),
  )
  return state
}

/** What every page cites and lists, in the order of reading. */
export function usagesOf(page: FinishedPage): readonly { path: string; data: Usage }[] {
  return page.shared<Usage>('citations')
}
