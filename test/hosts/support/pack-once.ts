import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { packRoot } from '../../support/pack.js'

/** Packs `markmoor` for all the hosts' tests. Set `KEEP_SITES` to look at the sites afterwards. */
export default async function packOnce(project) {
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'markmoor-hosts-')))
  project.provide('temporary', temporary)
  project.provide('tarball', await packRoot(temporary))
  return () => (process.env.KEEP_SITES ? console.log(temporary) : rmSync(temporary, { recursive: true }))
}
