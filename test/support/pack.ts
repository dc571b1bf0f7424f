import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { read, root, run } from './project.js'

const tarballsIn = (folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.tgz'))
    .map((name) => join(folder, name))

/** Packs the built `markmoor` into an empty folder, and gives the tarball's path. */
export async function packRoot(folder) {
  await run(root, ['npm', 'pack', '--ignore-scripts', '--pack-destination', folder])
  return tarballsIn(folder)[0]
}

/** The same for each of the `@markmoor` packages. */
export async function packScoped(folder) {
  const { packageManager } = JSON.parse(read('package.json'))
  await run(root, ['npx', '-y', packageManager, '--filter=@markmoor/*', 'pack', '--pack-destination', folder])
  return tarballsIn(folder)
}

/** Installs with plain npm. Flags and package specs go in `args`. */
export const npmInstall = (folder, args) =>
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--fetch-retries=4', ...args])
