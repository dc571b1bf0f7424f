// The objects that a site describes. Each page puts its own into the index, from which `objects.inv` is written too.
import { type Context, type Destination, type FinishedPage, h, type Node } from '#markmoor'
import { dotted } from './scope.js'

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

/** No real name has more parts than this, and the work on one that has stays small. */
export const MOST_PARTS = 10

const ofPage = (): (Omit<Described, 'id'> & { node: Node })[] => []

/** Makes an object known by a name. It has the first id that `node` has asked for. */
export function describe(name: string, type: string, node: Node, context: Context): void {
  const objects = context.state(ofPage)
  objects.push({ name, type, node })
  context.share('objects', (page): Described[] =>
    objects.map(({ node, ...object }) => ({ ...object, id: page.idsOf(node)[0] ?? '' })),
  )
}

interface Tables {
  /** By their names, and by each end of a name that starts with a dot. */
  objects: Map<string, Located[]>
  /** By type. */
  names: Map<string, string[]>
}

/** The pages of one build see the same list, so these are made once for all of them. */
const known = new WeakMap<Shared, Tables>()

function tablesOf(page: FinishedPage): Tables {
  const shared = page.shared<Described[]>('objects')
  const tables = known.get(shared) ?? { objects: new Map(), names: new Map() }
  if (known.has(shared)) return tables
  known.set(shared, tables)
  for (const { path, data } of shared) {
    for (const object of data) {
      const { name, type } = object
      const ends = [...name.matchAll(/(?<!^)\./g)].slice(-MOST_PARTS).map(({ index }) => name.slice(index))
      for (const key of [name, ...ends]) append(tables.objects, key, { ...object, path })
      append(tables.names, type, name)
    }
  }
  return tables
}

function append<Value>(table: Map<string, Value[]>, key: string, value: Value): void {
  if (!table.get(key)?.push(value)) table.set(key, [value])
}

/** The objects of some types that have a name, in the order of reading. A dot in front asks for those whose names end so. */
export function objectsNamed(name: string, type: RegExp, page: FinishedPage): Located[] {
  return (
    tablesOf(page)
      .objects.get(name)
      ?.filter((each) => type.test(each.type)) ?? []
  )
}

/** The object that has the first of some names. */
export function findObject(names: readonly string[], type: RegExp, page: FinishedPage): Located | undefined {
  return nearest(
    names.map((name) => objectsNamed(name, type, page)).find(({ length }) => length > 0) ?? [],
    page,
  )
}

/** The names of all objects of a type. */
export function namesOf(type: string, page: FinishedPage): readonly string[] {
  return tablesOf(page).names.get(type) ?? []
}

/** What a link or `any` finds by a name: an object of any type, or one whose name ends so. */
export function findAnyObject(written: string, page: FinishedPage, role?: string): Destination | undefined {
  if (role !== undefined) return undefined
  const name = written.replace(/\(\)$/, '')
  const found =
    findObject([name, optionName(name)], /^std:/, page) ??
    findObject([name], /^py:/, page) ??
    findObject([`.${name}`], /^py:|^std:cmdoption$/, page)
  return (
    found && { href: page.hrefOf(found.path, found.id), title: h('code', {}, written), sequence: found.type }
  )
}

/** `git remote --verbose` by its name in the index, `git-remote.--verbose`. */
export function optionName(words: string): string {
  const parts = words.split(/\s+/)
  return dotted(parts.slice(0, -1).join('-'), parts.at(-1))
}

function nearest(found: readonly Located[], page: FinishedPage): Located | undefined {
  return found.find(({ path }) => path === page.path) ?? found[0]
}
