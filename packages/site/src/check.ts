import type { Message } from '#core'
import { encodePath } from './files/paths.js'
import { tidy } from './findings/order.js'
import { duplicateLabels } from './indexing/duplicate-labels.js'
import { LinkChecker } from './links/checker.js'
import { shownBy } from './links/fragments.js'
import { Tally } from './links/tally.js'
import type { UncheckedLink } from './links/verdict.js'
import { checkNavigation, coversSite } from './navigation/check-navigation.js'
import type { Link, Scan } from './pages/scan.js'
import type { Generator } from './project/generator.js'
import type { Project } from './project/project.js'
import { type Site, sitesOf } from './project/site.js'
import { type Loss, lossesSince, MarkdownToday, type Release } from './releases/index.js'
import { type Unsure, UnsureFindings } from './unknowns/findings.js'

/** What `checkPages` needs beyond the paths. */
export interface CheckOptions {
  /** An earlier release, whose pages and anchors must all be left. */
  since?: Release | undefined
  /** The folder of the site that single files belong to. */
  home?: string | undefined
}

/** What a check has found. Each link is checked, or not checked, or leads to another site. */
export interface Checked {
  /** Every message of the pages, and of the links between them. */
  messages: Message[]
  /** How many links were followed to their end. */
  linkCount: number
  unchecked: UncheckedLink[]
  /** How many lead to other sites, where that is counted. */
  outboundCount?: number
  /** The files to which another page leads, where that is noted. */
  reached?: Set<string>
  /** The findings that are counted as not checked, since the site's generator is not known. */
  unsure: Unsure[]
  /** The addresses of the earlier release that are gone. Their messages are among the others. */
  losses: Loss[]
  /** How many of the pages each generator has. */
  generators: Map<Generator, number>
}

/** Checks some pages, and the links between them. */
export function checkPages(
  project: Project,
  paths: readonly string[],
  { since, home }: CheckOptions,
): Checked {
  const { files, failures } = project.findBuilt(paths)
  const sites = sitesOf(project, paths, home)
  const generators = new Map<Generator, number>()
  for (const generator of files.map((file) => project.generatorOf(file)))
    generators.set(generator, (generators.get(generator) ?? 0) + 1)
  // An assumption, such as that of a config which cannot be read, may be why a site has no pages.
  for (const generator of project.generatorsIn(paths))
    if (!generators.has(generator) && generator.site.assumptions.length > 0) generators.set(generator, 0)

  const parts = partsOfPages(project.each('Reading', files, (file) => project.scan(file)))
  const tally = new Tally()
  const unsure: Unsure[] = []
  const losses = since ? lossesSince(since, new MarkdownToday(project, paths)) : []
  const messages = tidy([
    ...failures,
    ...sites.flatMap((site) => checkSite(site, parts, tally, unsure)),
    ...[...generators.keys()].flatMap((each) =>
      coversSite(paths, each) ? checkNavigation(each, tally) : [],
    ),
    ...losses.map(({ message }) => message),
  ])
  return { messages, unsure, losses, generators, reached: tally.reached, ...tally.result() }
}

/** The files that a generator pulls into these pages. */
function partsOfPages(scans: readonly Scan[]): Set<string> {
  return new Set(
    scans.flatMap(({ file, pulled, embeds }) => [...pulled, ...embeds].filter((part) => part !== file)),
  )
}

function checkSite(site: Site, parts: ReadonlySet<string>, tally: Tally, unsure: Unsure[]): Message[] {
  const { project } = site
  const links = new LinkChecker(site)
  const doubts = new UnsureFindings(site)
  const scanners = new Map<Generator, (file: string) => Scan>()

  /** Most pages name nothing on another, and are parsed once. */
  const completed = (generator: Generator, scan: Scan): Scan => {
    if (!generator.readsMarkup || !site.needsIndex(scan)) return scan
    // With paths for URLs, the links that references become are found among the files.
    const ownUrl = generator.site.pages ? undefined : encodePath
    const scanner = scanners.get(generator) ?? generator.scannerWith(site.index(ownUrl))
    scanners.set(generator, scanner)
    return scanner(scan.file)
  }

  const messages = project.each('Checking', site.given, (file) => {
    const generator = project.generatorOf(file)
    // A file that is only a part of others is checked where it is shown.
    if (parts.has(file) && !(generator.site.pages && generator.urls.pageOf(file))) return []
    return shownBy(generator, file).flatMap((first) => {
      const scan = completed(generator, first)
      tally.addOthers(scan)
      const doubted = new Set<Message>()
      const broken = scan.links.flatMap((link) => {
        const outcome = links.checkEverywhere(file, link)
        const message = outcome.message ?? findingWithin(scan, link)
        const target = link.url.startsWith('#') ? { path: file } : outcome.target
        const reached = outcome.reached ?? target?.path
        if (reached !== undefined && reached !== file) tally.reached.add(reached)
        const found = message && !outcome.unchecked ? doubts.of(message, file, link, target) : undefined
        tally.add(link, found ? { unchecked: found.reason } : outcome)
        if (!found) return outcome.message ?? []
        unsure.push(found)
        doubted.add(found.message)
        return []
      })
      // The plugin does not know the ids that the generator adds, so in-page links have been checked with the others.
      const own = scan.messages.filter(
        (each) => !doubted.has(each) && (!generator.isExact || each.code !== 'broken-link'),
      )
      const sure = site.relevant(scan.file, own).filter((message) => {
        const reason = generator.site.whyUnchecked?.(message, file) ?? doubts.whyMarkupMayWork(message, file)
        if (reason)
          tally.add(
            { ...message, file: message.file ?? file, url: message.unknown?.name ?? message.code },
            { unchecked: reason },
          )
        return !reason
      })
      return [...sure, ...scan.missing, ...broken]
    })
  })
  return [...messages.flat(), ...duplicateLabels(site)]
}

/** What the plugin has reported of a link within its page. */
function findingWithin({ messages }: Scan, link: Link): Message | undefined {
  return link.url.startsWith('#')
    ? messages.find(
        ({ code, line, column }) => code === 'broken-link' && line === link.line && column === link.column,
      )
    : undefined
}
