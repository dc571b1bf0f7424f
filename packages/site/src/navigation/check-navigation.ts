import { globMatcher, type Message } from '#core'
import { isFolder, isInside } from '../files/paths.js'
import { splitAddress } from '../links/address.js'
import type { Tally } from '../links/tally.js'
import { messageAt } from '../pages/scan.js'
import type { Generator } from '../project/generator.js'
import { EntryFollower } from './entries.js'

const COMPUTED = 'it is an entry of the navigation that the config computes'
const UNUSED = 'it stands in code that the site may never run'

/** Whether some paths take in a whole site, and so its navigation. */
export function coversSite(paths: readonly string[], { site, context }: Generator): boolean {
  const marks = [context.configFile, site.pageFolders[0]].flatMap((each) => each ?? [])
  return paths.some((path) => isFolder(path) && marks.some((mark) => isInside(path, mark)))
}

/** Counts the entries of a site's navigation among its links, and reports each that leads nowhere. */
export function checkNavigation(generator: Generator, tally: Tally): Message[] {
  const entries = new EntryFollower(generator)
  const isIgnored = globMatcher(generator.context.config.ignoreLinks ?? [])
  return (generator.site.navigation?.() ?? []).flatMap((entry) => {
    const { written } = entry
    if (!written?.isSet) return []
    const at = entries.positionOf(written)
    const url = written.text ?? '…'
    const followed = written.text === undefined ? undefined : entries.follow(entry)
    if (followed?.isOutbound) {
      tally.addOutbound(at)
      return []
    }
    if (!followed || written.isComputed) {
      tally.add({ ...at, url }, { unchecked: COMPUTED })
      return []
    }
    const names = [splitAddress(url).path, followed.url ?? []].flat()
    const isNamed = () => names.some((name) => isIgnored(name.replace(/^\//, '')))
    const excuse = followed.fault && (isNamed() ? 'ignoreLinks names it' : entry.mayBeUnused && UNUSED)
    tally.add({ ...at, url }, excuse ? { unchecked: excuse } : followed)
    return followed.fault && !excuse ? messageAt(at, 'broken-link', followed.fault, 'warning') : []
  })
}
