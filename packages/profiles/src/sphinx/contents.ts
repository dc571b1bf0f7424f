import {
  type Directive,
  defineDirective,
  type FinishedPage,
  h,
  type Node,
  type Output,
  option,
  pending,
} from '#markmoor'
import { createSlugger } from '#slug'

/** Jupyter Book's and mystmd's contents: the lists that the book's config gives a page, or the page's own headings. */
export const tableOfContents: Directive = defineDirective({
  aliases: ['toc', 'table-of-contents'],
  arguments: { optional: 1, spaces: true },
  options: {
    context: option.choice('children', 'project', 'page', 'section'),
    depth: option.nonNegativeInteger,
    maxdepth: option.nonNegativeInteger,
  },
  run: ({ args: [title], options: { context = 'children', maxdepth, depth = maxdepth } }, { settings }) =>
    pending((page) => {
      const headings = context === 'section' ? page.section?.children : page.headings
      if (context === 'page' || context === 'section')
        return listed(title, page.contents(headings ?? [], depth))
      const own = page.findPage(`/${page.path}`)
      const pages = context === 'project' ? Object.values(settings.site?.pages ?? {}) : own ? [own] : []
      const lists = pages.flatMap(({ toctrees = [] }) => toctrees.filter(({ last }) => last))
      return lists.map(({ caption, entries }, index) =>
        listed(
          caption ?? (index === 0 ? title : undefined),
          h(
            'ul',
            {},
            entries.map((entry) => h('li', {}, linkTo(entry, page))),
          ),
        ),
      )
    }),
})

/** Sphinx gives a page's `contents` the id of its title, which a later heading then cannot have. */
export function withTitleId(contents: Directive): Directive {
  return {
    ...contents,
    run(input, context) {
      const title = context.parseInline(String(input.args[0] ?? 'Contents')).text()
      const id = createSlugger({ style: 'sphinx' }).label(title)
      const anchor: Node = pending((page) => h('span', { id: page.idsOf(anchor)[0] }), '', [{ id }])
      return [anchor, contents.run(input, context)]
    },
  }
}

function listed(caption: string | undefined, list: Output): Output {
  return h(
    'nav',
    { class: 'toctree-wrapper', 'aria-label': caption },
    caption && h('p', { class: 'caption' }, caption),
    list,
  )
}

function linkTo(
  { path, url, title }: { path?: string; url?: string; title?: string },
  page: FinishedPage,
): Output {
  const other = path === undefined ? undefined : page.findPage(`/${path}`)
  const number = other?.book?.number
  const text = [number && `${number}. `, title ?? (other?.title || path || url)]
  return other || url ? h('a', { href: other ? page.hrefOf(other.path) : url }, text) : text
}
