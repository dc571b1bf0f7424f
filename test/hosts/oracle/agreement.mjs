// Compares what `markmoor check` finds in a site's source with what is broken in its build.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { decode, followLinks } from './built-site.mjs'

const COMMAND = fileURLToPath(new URL('../../../packages/cli/dist/markmoor.js', import.meta.url))

/** Runs the command in a folder, and throws if it fails. */
export function markmoorIn(folder, args) {
  execFileSync(process.execPath, [COMMAND, ...args.split(' ')], { cwd: folder, stdio: 'pipe' })
}

/** The findings of a bare `check` in a folder, each with the line of source that it points at. */
export function findingsIn(folder) {
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [COMMAND, 'check', '--format', 'json'],
    options,
  )
  if (status !== 0 && status !== 1) throw new Error(stderr)
  return JSON.parse(stdout).map((finding) => {
    const text = readFileSync(resolve(folder, finding.file), 'utf8')
    const line = text.split(/\r?\n/)[finding.line - 1] ?? ''
    return { ...finding, source: [line, ...definitionsFor(line, text)].join(' '), ownName: ownNameIn(text) }
  })
}

const labelOf = (text) => text.trim().replace(/\s+/g, ' ').toLowerCase()

/** The addresses of the reference-style links in a line. Their definitions may be anywhere in the page. */
function definitionsFor(line, text) {
  const used = [...line.matchAll(/\[([^[\]]+)\](?![(:])/g)].map(([, label]) => labelOf(label))
  const definitions = [...text.matchAll(/^[ \t>]*\[([^[\]]+)\]:\s*(\S+)/gm)]
  return definitions.flatMap(([, label, address]) => (used.includes(labelOf(label)) ? address : []))
}

/** What a page's front matter puts in its URL in place of the file's name. */
function ownNameIn(text) {
  const [, frontMatter = ''] = text.match(/^\uFEFF?---\r?\n(.*?)^---/ms) ?? []
  const field = (key) => frontMatter.match(new RegExp(`^${key}: *["']?([^"'\\r\\n]+)`, 'm'))?.[1].trim()
  return field('slug') ?? field('permalink') ?? field('id')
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

/** What is left of a fragment after any generator's slug function. */
const lettersOf = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')

/**
 * Generators rewrite addresses, so a link is known by its last name and its fragment, each as a whole word.
 * `loosely` allows for a fragment that was slugified, and for a page that `renamed` gives another name in its URL.
 */
function names({ source, message }, { href }, loosely) {
  const [, path, fragment = ''] = decode(href).match(/^([^?#]*)[^#]*(#.*)?$/s)
  const written = decode(`${source} ${message}`)
  const has = (part, before = '') =>
    new RegExp(`${before}${part.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}(?![\\w-])`).test(written)
  const name = nameOf(path)
  const fileNames = [name, ...(loosely?.renamed.get(plainName(path)) ?? [])]
  const isSlugified = () =>
    (source.match(/#[^\s)>"']+/g) ?? []).some((each) => lettersOf(decode(each)) === lettersOf(fragment))
  return (
    (!name || fileNames.some((each) => has(each, '(?<![\\w-])'))) &&
    (!fragment || has(fragment) || has(`"${fragment.slice(1)}"`) || (loosely && isSlugified()))
  )
}

/** For each name that front matter puts in a URL, the names of the files that have it. */
function renamedIn(folder) {
  const renamed = new Map()
  const visit = (each) => {
    for (const entry of readdirSync(each, { withFileTypes: true })) {
      const path = join(each, entry.name)
      if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name)) visit(path)
      const own = entry.isFile() && /\.mdx?$/.test(path) && ownNameIn(readFileSync(path, 'utf8'))
      if (own)
        renamed.set(plainName(own), [
          ...(renamed.get(plainName(own)) ?? []),
          nameOf(path.replaceAll(sep, '/')),
        ])
    }
  }
  visit(folder)
  return renamed
}

/**
 * Gives the `confirmed` findings, the `falseAlarms`, the `broken` links of the build, those of them that are `missed`,
 * and how many links were `followed`. Beside the options of `followLinks`:
 * - `isPageOf(file, url)` says whether a file is shown at a URL. By default their last names are compared, with the
 *   file's `slug` or `id` if it has one. A file that is shown nowhere, as a partial, may match a link of any page.
 * - `countsFile(file)` and `countsPage(url)` leave out what was not built, or has no Markdown.
 */
export function compareWithBuild(folder, dist, options = {}) {
  const { countsFile = () => true, countsPage = () => true } = options
  const shows = (url, { file, ownName }) =>
    options.isPageOf ? options.isPageOf(file, url) : plainName(ownName ?? file) === plainName(url)
  const renamed = renamedIn(folder)
  const links = followLinks(dist, options).filter(({ page }) => countsPage(page))
  const urls = [...new Set(links.map(({ page }) => page))]
  const broken = links.filter(({ fault }) => fault)
  const found = new Set()
  const confirmed = []
  const falseAlarms = []
  for (const finding of findingsIn(folder).filter(({ file }) => countsFile(file))) {
    const own = urls.filter((url) => shows(url, finding))
    const candidates = broken.filter(({ page }) => own.length === 0 || own.includes(page))
    const exact = candidates.filter((link) => names(finding, link))
    const matches = exact.length > 0 ? exact : candidates.filter((link) => names(finding, link, { renamed }))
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
