import { dirname, join } from 'node:path'
import {
  decodePercents,
  didYouMean,
  globMatcher,
  htmlTags,
  IdHints,
  idPartOf,
  type Message,
  spellingNote,
} from '#core'
import { isPage, pathFrom } from '../files/paths.js'
import { readText } from '../files/read.js'
import { type Link, messageAt } from '../pages/scan.js'
import type { Site } from '../site.js'
import { splitAddress } from './address.js'
import type { Target } from './folders.js'
import { Resolver } from './resolver.js'

interface Ids {
  known: Set<string>
  hints?: IdHints
}

/** GitHub's link to a line of a file's source. */
const SOURCE_LINE = /^L\d+(?:C\d+)?(?:-L\d+(?:C\d+)?)?$/
const WEB_ADDRESS = /^(?:www\.|[\w.-]+\.(?:com|org|net|io|dev)(?:\/|$))/

/** Checks a site's links to other files. */
export class LinkChecker {
  private readonly resolver: Resolver
  private readonly isIgnored: (path: string) => boolean
  private readonly ids = new Map<string, Ids | undefined>()

  constructor(private readonly site: Site) {
    this.resolver = new Resolver(site)
    this.isIgnored = globMatcher(site.project.config.ignoreLinks ?? [])
  }

  /** What a link of a page leads to, and a message if it does not arrive. */
  check(page: string, link: Link): { target?: Target | undefined; message?: Message | undefined } {
    const { path, fragment } = splitAddress(link.url)
    const found = this.resolver.resolve(page, path)
    // A link may name a folder, or a page without its extension. An image must name its file.
    const isNoFile = link.isEmbedded && found && (found.isFolder || (isPage(found.path) && !isPage(path)))
    const target = isNoFile ? undefined : found
    const fault = target ? this.fragmentFault(link, target, fragment) : this.pathFault(page, link, path)
    if (fault === undefined) return { target }
    const name = path.startsWith('/')
      ? path.slice(1)
      : pathFrom(this.site.project.root, join(dirname(page), path))
    return {
      target,
      message: this.isIgnored(name) ? undefined : messageAt(link, 'broken-link', fault, 'warning'),
    }
  }

  private pathFault(page: string, link: Link, path: string): string {
    const start = `There is no ${link.isEmbedded ? 'file' : 'page or file'} "${asWritten(page, link, path)}".`
    const known = this.resolver.suggest(page, path)
    if (known !== undefined && known !== path && !(link.isEmbedded && isPage(known)))
      return start + spellingNote(path, known) + didYouMean(asWritten(page, link, known))
    if (path.includes('\\')) return start + didYouMean(path.replaceAll('\\', '/'))
    if (/^[\w.+-]+@[\w-]+\.[\w.]+$/.test(path)) return start + didYouMean(`mailto:${path}`)
    if (WEB_ADDRESS.test(path)) return start + didYouMean(`https://${link.url}`)
    const needsRoot = path.startsWith('/') && this.site.project.linkRoots.length === 0
    return needsRoot ? `${start} If "/" is another folder, name it with --root or linkRoot.` : start
  }

  private fragmentFault(link: Link, target: Target, fragment: string): string | undefined {
    const written = idPartOf(fragment)
    if (written === undefined || SOURCE_LINE.test(written)) return undefined
    const ids = this.idsOf(target)
    const id = decodePercents(written)
    if (!ids || ids.known.has(id) || ids.known.has(written)) return undefined
    if (id.startsWith('#')) return `The link has two "#" signs before the id "${id.slice(1)}".`
    ids.hints ??= new IdHints(ids.known)
    const name = pathFrom(dirname(link.file), target.path) || '.'
    return `Nothing in "${name}" has the id "${id}".${ids.hints.hintFor(id)}`
  }

  private idsOf(target: Target): Ids | undefined {
    if (!this.ids.has(target.path)) {
      const known = target.isFolder ? [] : this.readIds(target.path)
      this.ids.set(target.path, known && { known: new Set(known) })
    }
    return this.ids.get(target.path)
  }

  /** Only pages and HTML have ids to check. In a PDF or a source file, a fragment means something else. */
  private readIds(file: string): string[] | undefined {
    if (!isPage(file)) return /\.html?$/i.test(file) ? idsOfHtml(file) : undefined
    const { project } = this.site
    const { isReadable, isPartial, anchors } = project.scan(file)
    return isReadable && !isPartial
      ? [...anchors.map(({ id }) => id), ...project.settingsOf(file).reserved]
      : undefined
  }
}

/** The paths of an included file have been made to count from the page, and its author knows them otherwise. */
function asWritten(page: string, link: Link, path: string): string {
  if (link.file === page || path.startsWith('/')) return path
  return pathFrom(dirname(link.file), join(dirname(page), path))
}

function idsOfHtml(file: string): string[] | undefined {
  try {
    return [...htmlTags(readText(file).text)].flatMap(({ name, attributes }) =>
      (name === 'a' ? ['id', 'name'] : ['id']).flatMap((key) => attributes.get(key)?.value ?? []),
    )
  } catch {
    return undefined
  }
}
