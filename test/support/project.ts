// The project's own files, and running commands as a user would.
import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const read = (...path) => readFileSync(join(root, ...path), 'utf8')

export const packageNames = readdirSync(join(root, 'packages'))

/** The name under which the package in a folder is published. */
export const publishedName = (folder) => JSON.parse(read('packages', folder, 'package.json')).name

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

// What vitest and `npm run` set would change how a child installs and builds.
const SET_BY_RUNNERS =
  /^(?:VITEST.*|NODE_ENV|NODE_PATH|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR|INIT_CWD|npm_(?:package_.*|lifecycle_.*|command|config_(?:local_prefix|call|package)))$/
const usersEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !SET_BY_RUNNERS.test(name)),
)

/** Runs a command. Rejects, with all that it printed, unless it succeeds. */
export async function run(cwd, [command, ...args], env = {}) {
  const options = { cwd, env: { ...usersEnv, NO_COLOR: '1', ...env }, maxBuffer: 2 ** 26 }
  try {
    return await promisify(execFile)(command, args, options)
  } catch (error) {
    error.message += error.stdout ?? ''
    throw error
  }
}
