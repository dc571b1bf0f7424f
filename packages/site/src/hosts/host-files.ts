// The redirects that a site's host makes, whatever builds the site.
import { join } from 'node:path'
import { ancestors, isInside, pathFrom } from '../files/paths.js'
import type { GeneratorSite, SiteContext } from '../profile/questions.js'
import type { HostFile } from './host-file.js'
import { netlifyConfig, redirectsFile } from './netlify.js'
import { vercelConfig } from './vercel.js'

const CONFIGS = { 'netlify.toml': netlifyConfig, 'vercel.json': vercelConfig }

/** A `_redirects` that the site serves, and then the nearest config of each host, in the site's folder or above it. */
export function hostFilesOf(site: Pick<GeneratorSite, 'base' | 'served'>, context: SiteContext): HostFile[] {
  const { folder, top, isFile, read } = context
  const served = site.served?.(`${site.base}_redirects`)
  const folders = ancestors(folder).filter((each) => isInside(top, each))
  const configs = Object.entries(CONFIGS).flatMap(([name, readHost]) => {
    const home = folders.find((each) => isFile(join(each, name)))
    if (home === undefined) return []
    const file = join(home, name)
    return { ...readHost(file), mayBeOthers: !read(file)?.includes(pathFrom(home, folder)) }
  })
  if (served?.kind === 'file') return [redirectsFile(served.file), ...configs]
  // A build script may copy it into the site, but we cannot know.
  const beside = join(folder, '_redirects')
  return isFile(beside) ? [...configs, { ...redirectsFile(beside), mayBeOthers: true }] : configs
}
