// Reading pages is most of a first check. Other threads read a share, and hand it over as entries of the cache.
import { once } from 'node:events'
import { availableParallelism } from 'node:os'
import type { Worker } from 'node:worker_threads'
import { commonFolder, ScanCache } from '#site'
import type { Call } from './command.js'
import { projectAt, type Setup } from './setup.js'
import { version } from './version.js'

/** A thread must load and warm up its own copy of the code, which is lost time unless it then reads about this many. */
const PAGES_PER_THREAD = 1500
const MOST_THREADS = 4

/** What a further thread is told. */
export interface Share {
  /** The command's arguments and folder, from which it sets up the same project. */
  args: readonly string[]
  folder: string
  files: readonly string[]
  /** The index of the next file that no thread has taken. */
  next: Int32Array
}

/** Reads a check's pages on several cores, if they are so many that this pays. */
export async function readAhead(
  { terminal: { startThread }, args, progress }: Call,
  { project, paths }: Setup,
  cache: ScanCache,
): Promise<void> {
  const { files } = project.findBuilt(paths)
  const wanted = Math.floor(cache.lacks(files.length) / PAGES_PER_THREAD)
  const count = Math.min(wanted, availableParallelism(), MOST_THREADS) - 1
  if (!startThread || count < 1) return
  const share: Share = {
    args,
    folder: commonFolder(paths),
    files,
    next: new Int32Array(new SharedArrayBuffer(4)),
  }
  const threads = Array.from({ length: count }, () => newsOf(startThread(share)))
  for (const index of turnsOf(share)) {
    progress('Reading', index + 1, files.length)
    project.scan(files[index] as string)
  }
  for (const news of await Promise.all(threads)) cache.adopt(news)
}

/** The work of a further thread. */
export async function readShare(call: Call, share: Share): Promise<ScanCache['news']> {
  const { project } = await projectAt(call, share.folder)
  const cache = new ScanCache(version())
  project.useCache(cache)
  for (const index of turnsOf(share)) project.scan(share.files[index] as string)
  return cache.news
}

function* turnsOf({ files, next }: Share): Generator<number> {
  for (let index = Atomics.add(next, 0, 1); index < files.length; index = Atomics.add(next, 0, 1)) yield index
}

/** The pages of a thread that fails are simply read later, by the main one. */
async function newsOf(thread: Worker): Promise<ScanCache['news']> {
  const [news] = await Promise.race([once(thread, 'message'), once(thread, 'exit')]).catch(() => [])
  return Array.isArray(news) ? news : []
}
