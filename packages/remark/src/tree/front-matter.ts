import type { VFile } from 'vfile'
import { isRecord } from '#core'
import { astroFrontMatter } from '../generators/astro.js'
import { docusaurusFrontMatter } from '../generators/docusaurus.js'
import type { TreeNode } from '../nodes.js'
import type { Parsers } from './run.js'

/** What a page is told when the YAML parser for browsers gives up. */
export const UNREAD_FRONT_MATTER: string =
  'The front matter is left out. It is invalid YAML, or has YAML that is not read in a browser, such as a tag.'

/**
 * The page's front matter: where a generator or vfile-matter has put it, or from remark-frontmatter's node.
 * Calls `onUnread` if the YAML parser for browsers gives up.
 */
export function frontMatterOf(
  root: TreeNode,
  file: VFile,
  { parseYaml }: Parsers,
  onUnread: () => void,
): unknown {
  const { data } = file
  const parsed = [astroFrontMatter(file), docusaurusFrontMatter(file), data.frontmatter, data.matter]
  const found = parsed.find((each) => isRecord(each) && Object.keys(each).length > 0)
  const first = root.children?.[0]
  if (found || first?.type !== 'yaml') return found
  try {
    return parseYaml?.(first.value ?? '')
  } catch {
    onUnread()
    return undefined
  }
}
