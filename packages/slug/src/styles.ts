import { docutils, sphinx } from './styles/docutils.js'
import { foswiki } from './styles/foswiki.js'
import { github, githubSlugger } from './styles/github.js'
import { hash } from './styles/hash.js'
import { hugo } from './styles/hugo.js'
import { kramdown } from './styles/kramdown.js'
import { markdownItAnchor } from './styles/markdown-it-anchor.js'
import { markdown2 } from './styles/markdown2.js'
import { pandoc } from './styles/pandoc.js'
import { pod6 } from './styles/pod6.js'
import { pymdownx } from './styles/pymdownx.js'
import { pythonMarkdown, pythonMarkdownUnicode } from './styles/python-markdown.js'
import { vitepress } from './styles/vitepress.js'

/** The built-in styles. The types of their names and knobs follow from this table. */
export const styles = {
  github,
  'github-slugger': githubSlugger,
  'python-markdown': pythonMarkdown,
  'python-markdown-unicode': pythonMarkdownUnicode,
  docutils,
  sphinx,
  markdown2,
  pandoc,
  vitepress,
  'markdown-it-anchor': markdownItAnchor,
  foswiki,
  pod6,
  hash,
  pymdownx,
  kramdown,
  hugo,
}
