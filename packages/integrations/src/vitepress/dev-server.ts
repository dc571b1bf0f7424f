import { resolve, sep } from 'node:path'
import type { LiveIndex } from '../shared/live-index.js'
import type { DevServer, SiteConfig } from './types.js'

const SECOND_LOOK_MS = 200

/** Keeps the index up with edits, and has Vite render again each page that an edit of another file concerns. */
export function followEdits(
  server: DevServer,
  site: SiteConfig,
  live: LiveIndex,
  refresh: () => string[],
): void {
  let included = new Set<string>()
  let secondLook: NodeJS.Timeout | undefined

  function update(edited?: string): void {
    // VitePress sees to the edited page itself.
    for (const page of refresh().filter((file) => file !== edited)) {
      for (const module of server.moduleGraph.getModulesByFile(page.replaceAll(sep, '/')) ?? [])
        server.reloadModule(module).catch((error) => site.logger.warn(String(error)))
    }
    included = new Set(live.includedFiles())
    server.watcher.add([...included])
  }

  update()
  server.watcher.on('all', (_, file) => {
    if (!file.endsWith('.md') && !included.has(resolve(file))) return
    update(resolve(file))
    // The watcher may tell of a file that is half written, and then keeps quiet about the rest.
    clearTimeout(secondLook)
    secondLook = setTimeout(update, SECOND_LOOK_MS).unref()
  })

  // Some time after a page is made or removed, VitePress lists the pages anew, and tells no plugin.
  let { pages } = site
  Object.defineProperty(site, 'pages', {
    enumerable: true,
    configurable: true,
    get: () => pages,
    set(listed: string[]) {
      pages = listed
      queueMicrotask(update)
    },
  })
}
