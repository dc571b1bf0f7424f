// What all descriptions share: signatures with ids, above a body.
import {
  type Context,
  type FinishedPage,
  h,
  type Node,
  type OptionType,
  type Output,
  option,
  pending,
  type WantedId,
} from '#markmoor'
import { sphinxId } from '../shared/sphinx-id.js'
import { describe, objectsNamed } from './catalogue.js'

/** The flags of every description. */
export type Flags = { readonly [Name in 'no-index' | 'noindex' | 'no-typesetting']?: boolean }

/** The options of every description. Those of Sphinx's index and contents change nothing here. */
export const COMMON_OPTIONS: Record<keyof Flags, OptionType<boolean>> = {
  'no-index': option.flag,
  noindex: option.flag,
  'no-typesetting': option.flag,
  ...{
    'no-index-entry': option.flag,
    noindexentry: option.flag,
    'no-contents-entry': option.flag,
    nocontentsentry: option.flag,
  },
}

/** One line of a description's head. */
export interface Signature {
  shown: Output
  /** The names by which references find it. All lead to its first id. */
  names: readonly string[]
  ids: readonly WantedId[]
}

/** Sphinx's id for a name, such as `envvar-HOME`. One that is empty or taken is numbered. */
export function idFor(prefix: string, name: string): WantedId {
  const id = sphinxId(prefix ? `${prefix}-${name}` : name)
  return { id: id === prefix ? '' : id, stem: prefix ? `${prefix}-` : 'id' }
}

/** The signatures in a directive's argument, one a line. */
export function linesOf(argument: string): string[] {
  return argument
    .replaceAll('\\\n', '')
    .split('\n')
    .map((line) => line.trim())
}

/** A signature's own name, as against what stands around it. */
export function ownName(name: string): Output {
  return h('strong', {}, name)
}

/** The description of an object of a type such as `py:function`. It is known from here on, and `body` is called after. */
export function description(
  type: string,
  signatures: readonly Signature[],
  flags: Flags,
  context: Context,
  body: () => Output,
): Output {
  const isHidden = flags['no-typesetting']
  const seen = new Set<string | undefined>()
  const heads = signatures.map((signature) => {
    // Several signatures of one object share the first one's id.
    const isRepeat = seen.has(signature.names[0])
    seen.add(signature.names[0])
    const own =
      flags['no-index'] || flags.noindex || isRepeat ? { ...signature, names: [], ids: [] } : signature
    return anchored(type, own, context, ([id, ...others]) =>
      h(
        isHidden ? 'span' : 'dt',
        { id },
        others.map((other) => h('span', { id: other })),
        !isHidden && h('code', {}, signature.shown),
      ),
    )
  })
  const content = body()
  return isHidden
    ? heads
    : h(
        'dl',
        { class: ['markmoor-object', `markmoor-${type.replace(':', '-')}`] },
        heads,
        h('dd', {}, content),
      )
}

/** The node that has an object's ids. `show` gets them. */
export function anchored(
  type: string,
  { names, ids }: Omit<Signature, 'shown'>,
  context: Context,
  show: (ids: readonly string[]) => Output,
): Node {
  const fill = (page: FinishedPage) => {
    const own = page.idsOf(node)
    // Sphinx lets an option be described twice.
    const [name] = type === 'std:cmdoption' ? [] : names
    const [first] =
      name === undefined ? [] : objectsNamed(name, new RegExp(`^${type.replace(/^py:.*/, 'py:')}`), page)
    if (first && (first.path !== page.path || first.id !== own[0]))
      context.report(
        'duplicate-id',
        `"${name}" is described twice, first in ${first.path || 'this page'}. Give one of them :no-index:.`,
      )
    return show(own)
  }
  const node = pending(fill, '', ids)
  for (const name of names) describe(name, type, node, context)
  return node
}
