import { docusaurus } from './docusaurus/index.js'
import { github } from './github.js'
import { mkdocs } from './mkdocs/index.js'
import { none } from './none.js'
import type { Profile } from './profile.js'
import { sphinx } from './sphinx/index.js'
import { starlight } from './starlight/index.js'
import { vitepress } from './vitepress/index.js'

/** The generators that are found by their config files. */
export const GENERATORS: readonly Profile[] = [
  // One a line.
  mkdocs,
  docusaurus,
  vitepress,
  starlight,
  sphinx,
]

/** The profiles of pages that are in no generator's site. */
export const FALLBACKS: Readonly<Record<'besideSite' | 'withoutSite', Profile>> = {
  besideSite: github,
  withoutSite: none,
}
