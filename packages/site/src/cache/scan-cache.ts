import { join } from 'node:path'
import type { Profile, SiteContext } from '../profile/questions.js'
import { digestOf, keyOfConfig, keyOfProgram } from './keys.js'
import { SiteScans } from './site-scans.js'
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

  /** Writes what is new. It never fails. */
  save(): void {
    for (const site of this.sites) site.save()
  }
}
