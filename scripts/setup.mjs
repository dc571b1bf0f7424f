// Installs and builds the workspace with nothing but Node and npm. Prints only what takes long or goes wrong.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

const STAMP = 'node_modules/.markmoor-setup'

function run(command) {
  const { status, stdout, stderr, error } = spawnSync(command, { shell: true, encoding: 'utf8' })
  if (status === 0) return
  console.error(`${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}\nThis command failed: ${command}`)
  process.exit(status ?? 1)
}

/** Changes when an install would give something else. */
function fingerprint() {
  const manifests = readdirSync('packages').map((name) => `packages/${name}/package.json`)
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`)
  for (const file of ['pnpm-lock.yaml', 'package.json', ...manifests].filter(existsSync)) {
    hash.update(readFileSync(file))
  }
  return hash.digest('hex')
}

// npm does not link the packages to one another, and pnpm cannot take over a folder that npm has laid out.
if (existsSync('node_modules/.package-lock.json')) rmSync('node_modules', { recursive: true })

const wanted = fingerprint()
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  console.error('Installing dependencies…')
  run(
    `npx -y ${packageManager} install --frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false`,
  )
  writeFileSync(STAMP, wanted)
}

run('node node_modules/typescript/bin/tsc -b')
await import('./build-commonjs.mjs')
await import('./bundle-command.mjs')
await import('./bundle-styles.mjs')
