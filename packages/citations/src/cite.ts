import {
  type Context,
  defineRole,
  type FinishedPage,
  h,
  type Node,
  type Output,
  pending,
  type Role,
  textOf,
} from '#markmoor'
import { link } from './bibtex/tex.js'
import { listingsOf } from './listings.js'
import { referenceTo } from './other-keys.js'
import type { Shelf } from './shelf.js'
import { type CitedWork, citationOf, FORMS } from './styles/forms.js'
import { alphaLabel } from './styles/labels.js'
import { addressOf, referenceOf } from './styles/reference.js'
import { markupOf } from './usage.js'

/** A key with the words before and after it. */
export interface Wanted extends Omit<CitedWork, 'found'> {
  key: string
}

const WORK = /\s*(?:\{([^{}]+)\}\s*)?([^{}\s,;]+)\s*(?:\{([^{}]+)\}\s*)?(?:[,;]|$)/gy

/** `cite`, and `cite:p`, `cite:t` and their kin. */
export function citeRoles(shelf: Shelf): Record<string, Role> {
  const roleOf = (form: string) =>
    defineRole({
      content: 'verbatim',
      run: ({ text }, context) => citation(readKeys(text, context), form, text, shelf, context),
    })
  return {
    // mystmd reads a bare `cite` as a part of the sentence.
    cite: roleOf(shelf.options.perPage ? 't' : 'p'),
    ...Object.fromEntries(FORMS.map((form) => [`cite:${form}`, roleOf(form)])),
  }
}

/** Reads `key, {before}key{after}`. */
export function readKeys(text: string, context: Context): Wanted[] {
  const works = [...text.matchAll(WORK)]
  if (works.length === 0 || works.map(([whole]) => whole).join('') !== text)
    context.fail('invalid-citation', `"${text}" is no list of keys. Write them as key, {before}key{after}.`)
  // A work that is named twice is cited once.
  const once = new Map(
    works.map(([, before, key = '', after]) => [[before, key, after].join(), { key, before, after }]),
  )
  return [...once.values()]
}

/** A citation of some works in one of `FORMS`. `text` stands for it in a heading's id. */
export function citation(
  wanted: readonly Wanted[],
  form: string,
  text: string,
  shelf: Shelf,
  context: Context,
): Node {
  const { referenceStyle, brackets } = shelf.options
  const fill = (page: FinishedPage) => {
    const works = wanted.map((work) => {
      const found = find(work.key, shelf, context, page)
      const other = !found && shelf.options.perPage && referenceTo(work.key, page)
      if (!found && !other) shelf.reportUnknown(work.key, context, page)
      return { ...work, key: other || work.key, found }
    })
    const ordered = works.toSorted(
      (a, b) => (a.found?.rank ?? Number.MAX_VALUE) - (b.found?.rank ?? Number.MAX_VALUE),
    )
    const shown = citationOf(shelf.options.perPage ? works : ordered, form, referenceStyle, brackets)
    return h('span', { id: page.idsOf(node)[0], class: 'markmoor-citation' }, shown)
  }
  const node = pending(fill, text, [{ id: `citation-${wanted[0]?.key}`, isUnnamed: true }])
  const { citations } = markupOf(context)
  for (const { key } of wanted) if (!citations.has(key)) citations.set(key, node)
  return node
}

function find(key: string, shelf: Shelf, context: Context, page: FinishedPage) {
  const { perPage } = shelf.options
  const library = shelf.open(context)
  const places = listingsOf(page, library, perPage).byKey.get(key)
  const listed = places?.findLast(({ path }) => path === page.path) ?? (perPage ? undefined : places?.at(-1))
  const entry = listed?.entry ?? library.entries.get(key)
  if (!entry) return undefined
  shelf.reportFaults(context, entry.key)
  if (!listed && !perPage)
    context.report(
      'unlisted-citation',
      `No bibliography lists "${key}". Add one to this page, or to another of the site.`,
      { unknown: { name: key } },
    )
  const title = textOf(referenceOf(entry))
  return {
    entry,
    label: listed?.label ?? alphaLabel(entry),
    rank: listed?.rank,
    link: (shown: Output) =>
      listed
        ? h('a', { href: page.hrefOf(listed.path, listed.id), title }, shown)
        : h('span', { title }, link(addressOf(entry) ?? '', shown)),
  }
}
