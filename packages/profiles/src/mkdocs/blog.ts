// Material's blog plugin, which serves a post by its date and title, and not by its path.

import { join, posix } from 'node:path'
import type { SiteContext } from '#site/public'
import { type Fields, textIn } from '../shared/fields.js'
import { fillTemplate, splitFrontMatter, stemOf } from '../shared/tools.js'
import { slugOf, styleOf } from './slugs.js'

/** One blog of a site. Paths count from the docs folder. */
export class Blog {
  /** `''`, or a path that ends in `/`. */
  readonly folder: string
  private readonly posts: string

  constructor(
    private readonly settings: Fields,
    private readonly context: SiteContext,
    private readonly docs: string,
  ) {
    const folder = textIn(settings, 'blog_dir') ?? 'blog'
    const asFolder = (path: string) => posix.normalize(`${path}/`).replace(/^\.\//, '')
    this.folder = asFolder(folder)
    this.posts = asFolder(fillTemplate(textIn(settings, 'post_dir') ?? '{blog}/posts', { blog: folder }))
  }

  /** Whether a file is a post, or lies among them. */
  holds(path: string): boolean {
    return path.startsWith(this.posts)
  }

  /** Where a file that lies among the posts is copied to. */
  assetPath(path: string): string {
    return this.folder + path.slice(this.posts.length)
  }

  /** The path that a post is served as, or nothing for a draft. */
  postPath(path: string): string | undefined {
    const { settings, context } = this
    const file = join(this.docs, path)
    const data = context.frontMatter(file)
    if (data.draft === true && settings.draft !== true) return undefined
    const style = styleOf(settings.post_slugify, textIn(settings, 'post_slugify_separator'))
    const slug = (text: unknown) =>
      slugOf((settings.post_slugify ? style : undefined) ?? 'pymdownx', String(text))
    const name = stemOf(posix.basename(path))
    const heading = /^# +(.+?)(?: +\{.*\})?$/m.exec(splitFrontMatter(context.read(file) ?? '').body)?.[1]
    const categories = [data.categories ?? []].flat().slice(0, Number(settings.post_url_max_categories ?? 1))
    const route = fillTemplate(textIn(settings, 'post_url_format') ?? '{date}/{slug}', {
      date: dateIn(textIn(settings, 'post_url_date_format') ?? 'yyyy/MM/dd', data.date),
      slug: String(data.slug ?? slug(data.title ?? heading ?? name.replace(/[-_]/g, ' '))),
      file: name,
      categories: categories.map(slug).join('/'),
    })
    return `${posix.normalize(`./${this.folder}${route}`)}.md`
  }

  /** Whether a path may be that of a list of posts. */
  mayList(path: string): boolean {
    return (
      path.startsWith(this.folder) &&
      /^(?:archive|category|author|page)\//.test(path.slice(this.folder.length))
    )
  }
}

function dateIn(format: string, value: unknown): string {
  const date = (value as { created?: unknown } | undefined)?.created ?? value
  const [, year = '', month = '', day = ''] = /(\d{4})-(\d\d)-(\d\d)/.exec(JSON.stringify(date) ?? '') ?? []
  const parts: Record<string, string> = {
    yyyy: year,
    yy: year.slice(2),
    MM: month,
    M: `${+month}`,
    dd: day,
    d: `${+day}`,
  }
  return format.replace(/y+|M+|d+/g, (field) => parts[field] ?? field)
}
