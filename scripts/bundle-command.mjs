// Joins the built command into one file. Node takes longer to load its modules one by one than to check a small site.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const { bin, dependencies } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'))

const [{ path, text }] = buildSync({
  absWorkingDir: root,
  entryPoints: ['packages/cli/dist/bin.js'],
  outfile: bin.markmoor,
  external: Object.keys(dependencies),
  tsconfigRaw: {},
  bundle: true,
  format: 'esm',
  platform: 'node',
  write: false,
}).outputFiles

// Another process may be running it.
if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text, { mode: 0o755 })
