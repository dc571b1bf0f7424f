import { type SiteContext, siteContext } from '#site'

/** The means by which a profile reads the site that a generator is building, as it is now. */
export function contextOf(folder: string): SiteContext {
  return siteContext(folder, undefined, folder, {})
}
