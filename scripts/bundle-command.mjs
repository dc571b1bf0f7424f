// Joins the built command into one file. Node takes longer to load its modules one by one than to check a small site.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const { bin, dependencies, imports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

// An install from git has not linked the packages to one another.
const rootImports = {
  name: 'root-imports',
  setup: ({ onResolve }) => onResolve({ filter: /^#/ }, ({ path }) => ({ path: join(root, imports[path]) })),
}

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ['packages/cli/dist/bin.js'],
  outfile: bin.markmoor,
  external: Object.keys(dependencies),
  tsconfigRaw: {},
  bundle: true,
  format: 'esm',
  platform: 'node',
  plugins: [rootImports],
  write: false,
})
const [{ path, text }] = outputFiles

// Another process may be running it.
if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text, { mode: 0o755 })
