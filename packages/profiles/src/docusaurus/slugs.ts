// Where a file of a collection is served, from the collection's route.
import { posix } from 'node:path'
import type { FrontMatter } from '#site/public'
import type { Collection } from './collections.js'

/** The keys of front matter that move a page or hold it back. */
export const ROUTING_KEYS: readonly string[] = ['slug', 'id', 'draft', 'parse_number_prefixes']

/** `01-`, but not the start of a date or a version, such as `2024-03` or `1.2`. */
const NUMBER_PREFIX = /^(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s])/
const DATED = /^(.*)(\d{4}[-/]\d\d?[-/]\d\d?)[-/]?(.*)$/

/** The slug of a file, by its path from the collection's folder. */
export function slugOf(collection: Collection, path: string, frontMatter: FrontMatter): string {
  const stem = path.replace(/\.\w+$/, '')
  const slug = textOf(frontMatter.slug)
  if (collection.kind === 'docs') return docSlug(collection, stem, frontMatter)
  if (slug !== undefined) return slug
  if (collection.kind === 'pages') return stem.replace(/(^|\/)index$/i, '$1')
  const name = stem.replace(/\/index$/, '')
  const [, folder, date, words] = DATED.exec(name) ?? []
  return date ? `${date.replaceAll('-', '/')}/${folder}${words}` : name
}

/** A file's or folder's name without the number that sorts it. */
export function withoutNumberPrefix(name: string): string {
  return name.replace(NUMBER_PREFIX, '')
}

/** The id by which sidebars name a doc, from its path in the collection's folder. */
export function docIdOf(collection: Collection, path: string, frontMatter: FrontMatter): string {
  const names = path
    .replace(/\.\w+$/, '')
    .split('/')
    .map(plainerOf(collection, frontMatter))
  return [...names.slice(0, -1), textOf(frontMatter.id) ?? names.at(-1)].join('/')
}

function plainerOf({ hasNumberPrefixes }: Collection, frontMatter: FrontMatter): (name: string) => string {
  return hasNumberPrefixes && frontMatter.parse_number_prefixes !== false ? withoutNumberPrefix : String
}

function docSlug(collection: Collection, stem: string, frontMatter: FrontMatter): string {
  const slug = textOf(frontMatter.slug)
  if (slug?.startsWith('/')) return slug
  const plain = plainerOf(collection, frontMatter)
  const folders = stem.split('/')
  const name = folders.pop() ?? ''
  const folder = posix.join('/', ...folders.map((each) => plain(each)), '/')
  const standsForFolder = ['index', 'readme', folders.at(-1)?.toLowerCase()].includes(name.toLowerCase())
  if (slug === undefined && standsForFolder) return folder
  return posix.join(folder, slug ?? textOf(frontMatter.id) ?? plain(name))
}

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined
}
