import { posix } from 'node:path'
import type { FinishedPage, IndexedPage, Settings } from '#markmoor'

/** The page that a name means, with or without its extension. */
export function findPage(
  page: FinishedPage,
  { site }: Settings,
  name: string,
): (IndexedPage & { path: string }) | undefined {
  const stem = posix.resolve('/', posix.dirname(page.path ?? ''), name).slice(1)
  const path = ['', '.md', '.markdown', '.rst', '.ipynb']
    .map((end) => stem + end)
    .find((each) => Object.hasOwn(site?.pages ?? {}, each))
  return path === undefined ? undefined : { ...(site?.pages[path] as IndexedPage), path }
}
