// Follows the entries of a site's navigation.

import { join, resolve } from 'node:path'
import { isFolder, isInside } from '../files/paths.js'
import { textOf } from '../files/read.js'
import { isElsewhere, splitAddress } from '../links/address.js'
import { Follower } from '../links/follower.js'
import { Fragments } from '../links/fragments.js'
import { onOwnHost } from '../links/own-host.js'
import type { Verdict } from '../links/verdict.js'
import { positionsIn } from '../pages/positions.js'
import type { Position } from '../pages/scan.js'
import { asPlaced, type ConfigValue } from '../placed/config-value.js'
import type { NavigationEntry } from '../profile/questions.js'
import type { Generator } from '../project/generator.js'

/** What has come of following an entry. */
export interface FollowedEntry extends Verdict {
  /** The URL that it asks for, if it names no file. */
  url?: string | undefined
  /** The file that it names, whether or not that is a page. */
  file?: string | undefined
  /** The folder whose pages it stands for. */
  folder?: string | undefined
  isOutbound?: boolean
}

/** Follows the entries of one site. */
export class EntryFollower {
  private readonly follower: Follower
  private readonly positions = new Map<string, (offset: number) => Position>()

  constructor(private readonly generator: Generator) {
    this.follower = new Follower(generator, new Fragments(generator))
  }

  /** Where an entry leads, or would if it had another text. */
  follow(entry: NavigationEntry, text: string = entry.written?.text ?? ''): FollowedEntry {
    const { site, context } = this.generator
    const own = onOwnHost(text, site)
    if (!own && isElsewhere(text)) return { isOutbound: true }
    const url = own?.url ?? text
    const { path } = splitAddress(url)
    if (entry.written && url.startsWith('#')) return { unchecked: 'it leads within whichever page shows it' }
    const route = own ? { kind: 'url' as const, path } : entry.follow(path)
    if (route.kind === 'folder') {
      const folder = resolve(route.folder)
      return isFolder(folder) ? { folder } : { fault: `There is no folder "${path}".` }
    }
    // Messages spell a path as the entry would, from the folder of the pages.
    const named = route.kind === 'file' && site.pageFolders.find((folder) => isInside(folder, route.file))
    const file = join(named || (site.pageFolders[0] ?? context.folder), 'index.md')
    const link = { file, line: 1, column: 1, url, isEmbedded: false, syntax: 'markdown' as const }
    const verdict = this.follower.along(route, { ...link, ...(own && { origin: own.origin }) }, site.base)
    return route.kind === 'file' ? { ...verdict, file: route.file } : verdict
  }

  /** The line and column at which a value is written. */
  positionOf(value: ConfigValue): Position {
    const { file, start } = asPlaced(value).place
    const positionAt = this.positions.get(file) ?? positionsIn(file, textOf(file) ?? '')
    this.positions.set(file, positionAt)
    return positionAt(start)
  }
}
