// The URL that Jekyll gives to a page, a post or another document.
import { posix } from 'node:path'
import { type Fields, fieldsIn, textIn } from '../shared/fields.js'
import { decodePercents, isPage } from '../shared/tools.js'

/** A file that Jekyll renders. */
export interface Document {
  /** From its collection's folder, or for a page from the site's source. */
  path: string
  /** Its front matter, over the defaults. */
  fields: Fields
  collection?: string | undefined
  /** The folders above a post's `_posts`. */
  folders?: string[]
}

const DATED = '/:categories/:year/:month/:day/:title'
const STYLES: Fields = {
  date: `${DATED}:output_ext`,
  pretty: `${DATED}/`,
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}
/** A date and a slug. */
export const POST_NAME: RegExp = /^(\d{4}-\d{1,2}-\d{1,2})-(.+)\.[^.]+$/

const slugify = (text: string, others = /[^\p{M}\p{L}\p{Nd}]+/gu) =>
  text.replace(others, '-').replace(/^-|-$/g, '')

/** A URL without the site's base. A placeholder that cannot be filled stays in it. */
export function urlOf(document: Document, site: Fields): string {
  const { path, fields, collection } = document
  const { dir, name, ext } = posix.parse(path)
  const outputExtension = isPage(path)
    ? '.html'
    : ext.replace(/^\.s[ac]ss$/, '.css').replace('.coffee', '.js')
  const style = textIn(site, 'permalink') ?? 'date'
  const ofPosts = textIn(STYLES, style) ?? style
  const ending = /(?:\/|:output_ext)$/.exec(ofPosts)?.[0] ?? ''
  const ofPages = !/^\.x?html?$/.test(outputExtension)
    ? '/:path/:basename:output_ext'
    : name === 'index'
      ? '/:path/'
      : `/:path/:basename${ending}`
  const ofCollection =
    textIn(fieldsIn(fieldsIn(site, 'collections'), collection ?? ''), 'permalink') ??
    (collection === 'posts' ? ofPosts : `/:collection/:path${ending}`)
  const values: Record<string, string> = {
    output_ext: outputExtension,
    ...(collection === undefined ? { path: dir, basename: name } : placeholdersOf(document, site)),
  }
  const template = textIn(fields, 'permalink') ?? (collection === undefined ? ofPages : ofCollection)
  const url = template.replace(/:([a-z]+(?:_[a-z]+)*)/g, (written, key: string) => values[key] ?? written)
  return decodePercents(`/${url}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/'))
}

function placeholdersOf(document: Document, site: Fields): Record<string, string> {
  const { path, fields, collection = '', folders = [] } = document
  const { dir, name, base } = posix.parse(path)
  const slug = String(fields.slug ?? POST_NAME.exec(base)?.[2] ?? name)
  const written = [
    fields.category ?? [],
    typeof fields.categories === 'string' ? fields.categories.split(/\s+/) : (fields.categories ?? []),
  ]
  const categories = [...new Set([...folders, ...written.flat()].map((each) => String(each).toLowerCase()))]
  const [year = '', month = '', day = ''] = dayOf(document, site)?.split('-') ?? []
  return {
    collection,
    path: posix.join(dir, name),
    name: slugify(name).toLowerCase(),
    title: slugify(slug, /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu),
    slug: slugify(slug).toLowerCase(),
    categories: categories.join('/'),
    slugified_categories: categories.map((each) => slugify(each)).join('/'),
    ...(year && { year, month, day, short_year: year.slice(2), i_month: `${+month}`, i_day: `${+day}` }),
  }
}

/** A document's day, as `2024-03-09`, in the site's time zone. Without one, the build is taken to run in UTC. */
export function dayOf({ path, fields }: Document, site: Fields): string | undefined {
  const written = String(fields.date ?? POST_NAME.exec(posix.basename(path))?.[1])
  const [, date, time, zone] =
    /^(\d{4}-\d\d?-\d\d?)(?:[T ]+(\d\d?:\d\d(?::[\d.]+)?) *(Z|[+-][\d:]+)?)?/.exec(written) ?? []
  const day = date?.replace(/\b\d\b/g, '0$&')
  // YAML takes a time with seconds and no zone for UTC.
  if (!time || (!zone && time.length < 7)) return day
  try {
    const moment = new Date(`${day} ${time} ${zone ?? 'Z'}`)
    return new Intl.DateTimeFormat('sv', { timeZone: textIn(site, 'timezone') ?? 'UTC' }).format(moment)
  } catch {
    return day
  }
}
