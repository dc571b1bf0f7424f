// Eleventy fixes the files to watch when it starts, and no plugin can ask it for a build. It does build every page,
// with `--incremental` too, when a watched file changes that is no template. So we keep such a file.
import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, watchFile, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { pathFrom } from '#site'
import type { Eleventy } from './types.js'

const SIGNAL = '.markmoor-cache/eleventy-signal'
const POLL_MS = 300

/** The included files that are watched. As Eleventy's watcher does, this outlives a reset of the config. */
let watched: Set<string> | undefined

/** A file, as `addWatchTarget` takes it. */
export function targetOf(file: string): string {
  return pathFrom(process.cwd(), file)
}

/** Follows edits under `--watch` and `--serve`. Gives the function to call in each build, once the index is fresh. */
export function followEdits(eleventy: Eleventy): (stalePages: string[], includedFiles: string[]) => void {
  let isWatching = false
  /** The files whose edit started this build, if it renders only those. */
  let edited: string[] | undefined
  let queue: string[] | undefined
  eleventy.on('eleventy.beforeWatch', (files) => {
    queue = files.map((file) => resolve(file))
  })
  eleventy.on('eleventy.before', ({ runMode, incremental }) => {
    isWatching = runMode !== 'build'
    edited = incremental ? queue : undefined
    if (isWatching && !existsSync(SIGNAL)) buildAgain()
  })
  eleventy.addWatchTarget(SIGNAL)

  return (stalePages, includedFiles) => {
    if (!isWatching) return
    if (edited && !edited.includes(resolve(SIGNAL)) && stalePages.some((page) => !edited?.includes(page)))
      buildAgain()
    const isFirstBuild = watched === undefined
    watched ??= new Set()
    for (const file of includedFiles) {
      if (watched.has(file)) continue
      watched.add(file)
      if (isFirstBuild) eleventy.addWatchTarget(targetOf(file))
      else watchFile(file, { interval: POLL_MS, persistent: false }, buildAgain)
    }
  }
}

function buildAgain(): void {
  try {
    mkdirSync(dirname(SIGNAL), { recursive: true })
    writeFileSync(join(dirname(SIGNAL), '.gitignore'), '*\n')
    writeFileSync(SIGNAL, randomUUID())
  } catch {
    // In a folder that cannot be written, pages wait for the next full build.
  }
}
