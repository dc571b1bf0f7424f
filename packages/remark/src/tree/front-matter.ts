import type { VFile } from 'vfile'
import { isRecord } from '#core'
import { astroFrontMatter } from '../generators/astro.js'
import { docusaurusFrontMatter } from '../generators/docusaurus.js'
import type { TreeNode } from '../nodes.js'
import type { Parsers } from './run.js'

/** The page's front matter: where a generator or vfile-matter has put it, or from remark-frontmatter's node. */
export function frontMatterOf(root: TreeNode, file: VFile, { parseYaml }: Parsers): unknown {
  const { data } = file
  const parsed = [astroFrontMatter(file), docusaurusFrontMatter(file), data.frontmatter, data.matter]
  const found = parsed.find((each) => isRecord(each) && Object.keys(each).length > 0)
  const first = root.children?.[0]
  return found ?? (first?.type === 'yaml' ? parseYaml?.(first.value ?? '') : undefined)
}
