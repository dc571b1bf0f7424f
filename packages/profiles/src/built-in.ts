import type { Profile } from '#site/public'
import { docusaurus } from './docusaurus/index.js'
import { github } from './github/index.js'
import { hugo } from './hugo/index.js'
import { jekyll } from './jekyll/index.js'
import { mkdocs } from './mkdocs/index.js'
import { none } from './none/index.js'
import { sphinx } from './sphinx/index.js'
import { starlight } from './starlight/index.js'
import { vitepress } from './vitepress/index.js'

// Where a folder has the config files of several, the first wins.
const generators = { mkdocs, docusaurus, vitepress, starlight, sphinx, hugo, jekyll }

/** The built-in profiles by name, for a profile of one's own to extend. */
export const profiles: Readonly<Record<keyof typeof generators | 'github', Profile>> = {
  ...generators,
  github,
}

/** The profiles that a project chooses among. */
export const BUILT_IN = { generators: Object.values(generators), besideSite: github, withoutSite: none }
