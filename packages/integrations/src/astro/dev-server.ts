import { isPage } from '#site'
import type { AstroSite } from './site.js'
import type { ServerContext } from './types.js'

/** Renders pages again when what they refer to, or include, is edited. */
export function followEdits(site: AstroSite, { server, logger, refreshContent }: ServerContext): void {
  async function catchUp(): Promise<void> {
    const before = site.fingerprint
    const stale = site.refresh()
    server.watcher.add(site.includedFiles())
    if (site.fingerprint === before) return
    // MDX and the Markdown of `src/pages` are modules. That of a collection is in the content cache.
    for (const { moduleGraph } of Object.values(server.environments))
      for (const file of stale)
        for (const module of moduleGraph.getModulesByFile(file.replaceAll('\\', '/')) ?? [])
          moduleGraph.invalidateModule(module)
    await refreshContent({})
    server.ws.send({ type: 'full-reload' })
  }

  server.watcher.add(site.includedFiles())
  server.watcher.on('all', (_event, file) => {
    if (isPage(file) || site.includedFiles().includes(file))
      catchUp().catch((error) => logger.error(String(error)))
  })
}
