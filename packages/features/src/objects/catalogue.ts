// The objects that a site describes. Each page puts its own into the index, from which `objects.inv` is written too.
import { type Context, type Destination, type FinishedPage, h, type Node } from '#markmoor'

/** An object as the index has it. */
export interface Described {
  /** In full, as in `objects.inv`. */
  name: string
  /** Its domain and kind, such as `py:function`. */
  type: string
  id: string
}

/** An object, and the page that describes it. */
export interface Located extends Described {
  path: string
}

type Shared = readonly { path: string; data: Described[] }[]

const ofPage = (): (Omit<Described, 'id'> & { node: Node })[] => []

/** Makes an object known by a name. It has the first id that `node` has asked for. */
export function describe(name: string, type: string, node: Node, context: Context): void {
  const objects = context.state(ofPage)
  objects.push({ name, type, node })
  context.share('objects', (page): Described[] =>
    objects.map(({ node, ...object }) => ({ ...object, id: page.idsOf(node)[0] ?? '' })),
  )
}

const tables = new WeakMap<Shared, Map<string, Located[]>>()

/** The objects whose names end like `name` after their last dot. */
function namesakes(name: string, page: FinishedPage): readonly Located[] {
  const shared = page.shared<Described[]>('objects')
  const endOf = (whole: string) => whole.slice(whole.lastIndexOf('.') + 1)
  const table = tables.get(shared) ?? new Map<string, Located[]>()
  if (!tables.has(shared)) {
    tables.set(shared, table)
    for (const { path, data } of shared)
      for (const object of data) {
        const located = { ...object, path }
        if (!table.get(endOf(object.name))?.push(located)) table.set(endOf(object.name), [located])
      }
  }
  return table.get(endOf(name)) ?? []
}

/** The objects of some types that have a name, in the order of reading. */
export function objectsNamed(name: string, type: RegExp, page: FinishedPage): Located[] {
  return namesakes(name, page).filter((each) => each.name === name && type.test(each.type))
}

/** The object that has the first of some names. */
export function findObject(names: readonly string[], type: RegExp, page: FinishedPage): Located | undefined {
  return nearest(
    names.map((name) => objectsNamed(name, type, page)).find(({ length }) => length > 0) ?? [],
    page,
  )
}

/** An object whose name ends with a dot and `name`. */
export function findByEnd(name: string, type: RegExp, page: FinishedPage): Located | undefined {
  return nearest(
    namesakes(name, page).filter((each) => each.name.endsWith(`.${name}`) && type.test(each.type)),
    page,
  )
}

/** The names of all objects of some types. */
export function namesOf(type: RegExp, page: FinishedPage): string[] {
  return page
    .shared<Described[]>('objects')
    .flatMap(({ data }) => data.flatMap((each) => (type.test(each.type) ? each.name : [])))
}

/** What a link or `any` finds by a name: an object of any type, or one whose name ends so. */
export function findAnyObject(written: string, page: FinishedPage, role?: string): Destination | undefined {
  if (role !== undefined) return undefined
  const name = written.replace(/\(\)$/, '')
  const found =
    findObject([name, optionName(name)], /^std:/, page) ??
    findObject([name], /^py:/, page) ??
    findByEnd(name, /^py:|^std:cmdoption$/, page)
  return (
    found && { href: page.hrefOf(found.path, found.id), title: h('code', {}, written), sequence: found.type }
  )
}

/** `git remote --verbose` by its name in the index, `git-remote.--verbose`. */
export function optionName(words: string): string {
  return words.replace(/\s+(?=\S+$)/, '.').replace(/\s+/g, '-')
}

function nearest(found: readonly Located[], page: FinishedPage): Located | undefined {
  return found.find(({ path }) => path === page.path) ?? found[0]
}
