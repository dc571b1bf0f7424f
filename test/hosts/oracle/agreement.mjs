// Compares what `markmoor check` finds in a site's source with what is broken in its build.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { decode, followLinks } from './built-site.mjs'

const COMMAND = fileURLToPath(new URL('../../../packages/cli/dist/markmoor.js', import.meta.url))

/** The findings of a bare `check` in a folder, each with the line of source that it points at. */
export function findingsIn(folder) {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [COMMAND, 'check', '--format', 'json'],
    options,
  )
  if (status !== 0 && status !== 1) throw new Error(stderr)
  return JSON.parse(stdout).map((finding) => ({
    ...finding,
    source: readFileSync(resolve(folder, finding.file), 'utf8').split(/\r?\n/)[finding.line - 1] ?? '',
  }))
}

/** The last name in a path, without what generators add or take away. */
const nameOf = (path) =>
  path
    .replace(/(?:(?:^|\/)(?:index|README))?(?:\.(?:html|mdx?))?\/*$/i, '')
    .split('/')
    .at(-1)

const plainName = (path) =>
  nameOf(path)
    .toLowerCase()
    .replace(/^\d+[-_.]|[^\p{L}\p{N}]/gu, '')

/** Generators rewrite addresses, so a link is known by its last name and its fragment, each as a whole word. */
function names({ source, message }, { href }) {
  const [, path, fragment = ''] = decode(href).match(/^([^?#]*)[^#]*(#.*)?$/s)
  const written = decode(`${source} ${message}`)
  const has = (part, before = '') =>
    new RegExp(`${before}${part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![\\w-])`).test(written)
  const name = nameOf(path)
  return (!name || has(name, '(?<![\\w-])')) && (!fragment || has(fragment) || has(`"${fragment.slice(1)}"`))
}

/**
 * Gives the `confirmed` findings, the `falseAlarms`, the `broken` links of the build, those of them that are `missed`,
 * and how many links were `followed`. Beside the options of `followLinks`:
 * - `isPageOf(file, url)` says whether a file is shown at a URL. By default their last names are compared. A file that
 *   is shown nowhere, as a partial or a page with a slug, may match a link of any page.
 * - `countsFile(file)` and `countsPage(url)` leave out what was not built, or has no Markdown.
 */
export function compareWithBuild(folder, dist, options = {}) {
  const { countsFile = () => true, countsPage = () => true } = options
  const { isPageOf = (file, url) => plainName(file) === plainName(url) } = options
  const links = followLinks(dist, options).filter(({ page }) => countsPage(page))
  const urls = [...new Set(links.map(({ page }) => page))]
  const broken = links.filter(({ fault }) => fault)
  const found = new Set()
  const confirmed = []
  const falseAlarms = []
  for (const finding of findingsIn(folder).filter(({ file }) => countsFile(file))) {
    const own = urls.filter((url) => isPageOf(finding.file, url))
    const matches = broken.filter(
      (link) => (own.length === 0 || own.includes(link.page)) && names(finding, link),
    )
    for (const link of matches) found.add(link)
    ;(matches.length > 0 ? confirmed : falseAlarms).push(finding)
  }
  return {
    followed: links.length,
    broken,
    confirmed,
    falseAlarms,
    missed: broken.filter((link) => !found.has(link)),
  }
}
