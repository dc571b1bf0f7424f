import { join } from 'node:path'
import type { Profile, SiteContext } from '../profile/questions.js'
import { digestOf, keyOfConfig, keyOfProgram } from './keys.js'
import { type News, SiteScans } from './site-scans.js'
import { cacheFolderOf } from './store.js'

/** Keeps the scans of a project's pages from one run to the next, in a file for each site. */
export class ScanCache {
  private readonly program: string
  private readonly sites: SiteScans[] = []

  /** `version` is Markmoor's. */
  constructor(version: string) {
    this.program = keyOfProgram(version)
  }

  /** The scans of one site, unless its config is one that cannot be told from another. */
  of({ name }: Profile, context: SiteContext): SiteScans | undefined {
    const { config, folder, configFile, top } = context
    const settings = keyOfConfig(config)
    if (settings === undefined) return undefined
    const file = join(cacheFolderOf(config.root ?? top), `${name}-${digestOf(folder).slice(0, 12)}`)
    const scans = new SiteScans(
      file,
      JSON.stringify([this.program, settings, folder, configFile, top]),
      context,
    )
    this.sites.push(scans)
    return scans
  }

  /** About how many of so many pages have yet to be read and can be kept. The sites must be open. */
  lacks(pages: number): number {
    return this.sites.length === 0 ? 0 : this.sites.reduce((left, { size }) => left - size, pages)
  }

  /** What this thread has added. */
  get news(): News[] {
    return this.sites.map(({ news }) => news)
  }

  /** Takes in what another thread has added. */
  adopt(news: readonly News[]): void {
    for (const site of this.sites) for (const each of news) site.adopt(each)
  }

  /** Writes what is new. It never fails. */
  save(): void {
    for (const site of this.sites) site.save()
  }
}
