import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { define, finish, pageTargets, resultsOver, type Setup } from '#core'
import { notePrefix } from './footnotes.js'
import { tellAstro } from './generators/astro.js'
import { awaitsDocusaurus, fitDocusaurus } from './generators/docusaurus.js'
import { addToFile } from './messages.js'
import type { TreeNode } from './nodes.js'
import { expectMdast } from './order-guard.js'
import { asGiven, pathOf } from './paths.js'
import type { Extensions } from './read/extensions.js'
import { transformed } from './stringify-guard.js'
import { expandNodes } from './tree/expand.js'
import { frontMatterOf } from './tree/front-matter.js'
import { TreeHost } from './tree/host.js'
import { landmarksOf } from './tree/landmarks.js'
import { ParsedTree } from './tree/parsed-tree.js'
import { type Parsers, Run } from './tree/run.js'
import { survey } from './tree/survey.js'
import { tidy } from './tree/tidy.js'

/** Takes a parsed page through the other passes. */
export function transform(
  tree: Root,
  file: VFile,
  setup: Setup,
  others: Extensions,
  parsers: Parsers,
): undefined {
  const root = tree as TreeNode
  expectMdast(root)
  const frontMatter = () => frontMatterOf(root, file, parsers)
  const source = String(file)
  const run = new Run(setup, pathOf(file), source, parsers, (each) => new TreeHost(each, others, frontMatter))
  const { page } = run
  const parsed = new ParsedTree(root, page.source, source)

  define(page, survey(run, parsed))
  for (const [name, url] of page.state(pageTargets).asLinkDefinitions()) run.definitions.addTarget(name, url)
  root.children = expandNodes(run, parsed, root.children ?? []).concat(run.definitions.moved)
  finish(page, landmarksOf(run, root, parsed))
  const results = resultsOver(file.data.markmoor, page)
  if (run.hasWritten) tidy(run, root)
  if (awaitsDocusaurus(root, file)) fitDocusaurus(run, root)
  transformed.set(root, { syntax: page.syntax, source, isChanged: run.hasWritten || run.hasEdited })

  notePrefix(file, page)
  tellAstro(file, run.hasWritten || run.hasEdited)
  file.data.markmoor = results
  for (const message of results.messages) {
    message.file &&= asGiven(file, message.file)
    addToFile(file, message)
  }
}
