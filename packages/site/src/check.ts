import type { Message, SiteIndex } from '#core'
import { encodePath } from './files/paths.js'
import { duplicateLabels } from './labels.js'
import { LinkChecker } from './links/checker.js'
import { tidy } from './messages.js'
import type { Parser } from './pages/parser.js'
import { scanPage } from './pages/scan.js'
import type { Project } from './project.js'
import { removedAnchors } from './removed-anchors.js'
import { type Site, sitesOf } from './site.js'

/** What `checkPages` needs beyond the paths. */
export interface CheckOptions {
  /** An earlier index, whose anchors must all be left. */
  since?: SiteIndex | undefined
  /** The folder of the site that single files belong to. */
  home?: string | undefined
}

/** Every message of some pages, and of the links between them. */
export function checkPages(
  project: Project,
  paths: readonly string[],
  { since, home }: CheckOptions,
): Message[] {
  return tidy([
    ...project.find(paths).failures,
    ...sitesOf(project, paths, home).flatMap(checkSite),
    ...(since ? removedAnchors(project, paths, since) : []),
  ])
}

function checkSite(site: Site): Message[] {
  const { project } = site
  const scans = project.each('Reading', site.given, (file) => project.scan(file))
  const links = new LinkChecker(site)
  let parser: Parser | undefined

  const messages = project.each('Checking', scans, (first) => {
    let scan = first
    // Most pages name nothing on another, and are parsed once.
    if (site.needsIndex(first)) {
      // With paths for URLs, the links that references become are found among the files.
      parser ??= project.parserWith(site.index(encodePath))
      scan = scanPage(parser, first.file)
    }
    const broken = scan.links.flatMap((link) => links.check(scan.file, link).message ?? [])
    return [...site.relevant(scan.file, scan.messages), ...broken]
  })
  return [...messages.flat(), ...duplicateLabels(site)]
}
