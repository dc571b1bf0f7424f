import type { GeneratorSite } from '../profile/questions.js'
import { splitAddress } from './address.js'

const ORIGIN = /^(?:https?:)?\/\/([^/?#]+)/i

/** What tells a site's own addresses from those of others. */
export type Published = Pick<GeneratorSite, 'siteUrl' | 'base'>

/** Parts an address that names a site's own host, and lies below its base, into that origin and the rest. */
export function onOwnHost(
  written: string,
  { siteUrl, base }: Published,
): { origin: string; url: string } | undefined {
  if (siteUrl === undefined) return undefined
  const [origin, host] = ORIGIN.exec(written) ?? []
  if (origin === undefined || host?.toLowerCase() !== ORIGIN.exec(siteUrl)?.[1]?.toLowerCase())
    return undefined
  const url = written.slice(origin.length).replace(/^\/?/, '/')
  const { path } = splitAddress(url)
  return `${path}/`.startsWith(base) ? { origin, url } : undefined
}
