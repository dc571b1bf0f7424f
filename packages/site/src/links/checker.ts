import { dirname, join } from 'node:path'
import { didYouMean, globMatcher, spellingNote } from '#core'
import { isPage, pathFrom } from '../files/paths.js'
import { type Link, messageAt } from '../pages/scan.js'
import type { Generator } from '../project/generator.js'
import type { Site } from '../project/site.js'
import { BY_TEMPLATE, isLocal, isTemplate, slipHint, splitAddress } from './address.js'
import type { Target } from './folders.js'
import { Follower } from './follower.js'
import { Fragments, fragmentVerdict } from './fragments.js'
import { Resolver } from './resolver.js'
import type { Outcome, Verdict } from './verdict.js'

type CheckedLink = Outcome & { target?: Target | undefined }
type Followed = Verdict & { target?: Target | undefined; url?: string }

/** Checks a site's links. */
export class LinkChecker {
  private readonly resolver: Resolver
  private readonly isIgnored: (path: string) => boolean
  private readonly tools = new Map<Generator, { fragments: Fragments; follower: Follower }>()

  constructor(private readonly site: Site) {
    this.resolver = new Resolver(site)
    this.isIgnored = globMatcher(site.project.config.ignoreLinks ?? [])
  }

  /** Whether a link of a page arrives. Where links are followed leniently, `target` is what it leads to. */
  check(page: string, link: Link): CheckedLink {
    if (isTemplate(link.url)) return { unchecked: BY_TEMPLATE }
    const generator = this.site.project.generatorOf(page)
    const followed = generator.isExact ? this.exactly(generator, page, link) : this.leniently(page, link)
    return this.outcomeOf(page, link, followed)
  }

  /** As `check`, but where a page stands in for translations, its link must arrive from each of its URLs. */
  checkEverywhere(page: string, link: Link): CheckedLink {
    const outcome = this.check(page, link)
    const generator = this.site.project.generatorOf(page)
    if (outcome.message || outcome.unchecked || !generator.isExact) return outcome
    for (const fallback of generator.urls.fallbacksOf(page)) {
      const { message } = this.outcomeOf(page, link, this.exactly(generator, page, link, fallback))
      if (!message) continue
      const note = `The link breaks at "${fallback.url}", where this page stands in for a translation.`
      return { message: { ...message, message: `${message.message} ${note}` } }
    }
    return outcome
  }

  private outcomeOf(page: string, link: Link, followed: Followed): CheckedLink {
    const { fault, url, missingId, target } = followed
    if (fault === undefined) return followed
    const { path } = splitAddress(link.url)
    const name = path.startsWith('/')
      ? path.slice(1)
      : pathFrom(this.site.project.root, join(dirname(page), path))
    if (path !== '' && (this.isIgnored(name) || (url !== undefined && this.isIgnored(url.slice(1)))))
      return { target, unchecked: 'ignoreLinks names it' }
    const cause = `${path === '' ? page : (url ?? name)}#${missingId ?? ''}`
    return { target, message: { ...messageAt(link, 'broken-link', fault, 'warning'), cause } }
  }

  private exactly(
    generator: Generator,
    page: string,
    link: Link,
    from = generator.urls.pageOf(page),
  ): Followed {
    if (!from) return this.fromNoPage(generator, page, link)
    const verdict = this.toolsOf(generator).follower.follow(link, from)
    // These options tell of places that the profile does not know.
    const { linkRoot, pageLinksFromRoot } = this.site.project.config
    const isConfigured = link.url.startsWith('/')
      ? linkRoot !== undefined
      : pageLinksFromRoot && isLocal(link.url)
    if (verdict.fault === undefined || !isConfigured) return verdict
    const lenient = this.leniently(page, link)
    return lenient.target ? lenient : verdict
  }

  /** The build has no verdict on a link of a draft or an excluded file, so one that leads nowhere is no finding. */
  private fromNoPage(generator: Generator, file: string, link: Link): Followed {
    const { site } = generator
    const verdict = /^(?:[/#]|$)/.test(link.url)
      ? this.toolsOf(generator).follower.follow(link, { file, url: site.base })
      : this.leniently(file, link)
    if (verdict.fault === undefined) return verdict
    return { unchecked: `its file is no page: ${site.whyNoPage?.(file) ?? 'it is not built'}` }
  }

  private leniently(page: string, link: Link): Followed {
    // The plugin has reported the in-page links of Markdown, as it does in any host.
    if (link.url.startsWith('#')) {
      if (link.syntax === 'html') return { unchecked: 'it is a link within the page, in raw HTML' }
      return { unchecked: this.site.project.scan(page).openBecause }
    }
    const { aliases = [] } = this.site.project.generatorOf(page).site
    if (aliases.some((alias) => link.url.startsWith(alias)))
      return { unchecked: "it starts with the generator's own alias" }
    const { path, fragment } = splitAddress(link.url)
    const found = this.resolver.resolve(page, path)
    // A link may name a folder, or a page without its extension. An image must name its file.
    const isNoFile = link.isEmbedded && found && (found.isFolder || (isPage(found.path) && !isPage(path)))
    if (!found || isNoFile) return { fault: this.pathFault(page, link, path) }
    const { fragments } = this.toolsOf(this.site.project.generatorOf(found.path))
    const verdict = found.isFolder
      ? fragmentVerdict(
          { known: new Set() },
          fragment,
          `in "${pathFrom(dirname(link.file), found.path) || '.'}"`,
        )
      : fragments.inFile(found.path, fragment, link)
    return Object.assign({ target: found }, verdict)
  }

  private pathFault(page: string, link: Link, path: string): string {
    const start = `There is no ${link.isEmbedded ? 'file' : 'page or file'} "${asWritten(page, link, path)}".`
    const known = this.resolver.suggest(page, path)
    if (known !== undefined && known !== path && !(link.isEmbedded && isPage(known)))
      return start + spellingNote(path, known) + didYouMean(asWritten(page, link, known))
    const needsRoot = path.startsWith('/') && this.site.project.linkRoots.length === 0
    const rootHint = needsRoot ? ' If "/" is another folder, name it with --root or linkRoot.' : ''
    return start + (slipHint(path, link.url) || rootHint)
  }

  private toolsOf(generator: Generator): { fragments: Fragments; follower: Follower } {
    let tools = this.tools.get(generator)
    if (!tools) {
      const fragments = new Fragments(generator)
      tools = { fragments, follower: new Follower(generator, fragments) }
      this.tools.set(generator, tools)
    }
    return tools
  }
}

/** The paths of an included file have been made to count from the page, and its author knows them otherwise. */
function asWritten(page: string, link: Link, path: string): string {
  if (link.file === page || path.startsWith('/')) return path
  return pathFrom(dirname(link.file), join(dirname(page), path))
}
