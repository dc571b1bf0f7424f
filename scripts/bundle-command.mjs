// Joins the built command into one file. Node takes longer to load its modules one by one than to check a small site.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { writeIfChanged } from './write-if-changed.mjs'

const root = fileURLToPath(new URL('..', import.meta.url))
const { bin, dependencies, imports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

// An install from git has not linked the packages to one another.
const rootImports = {
  name: 'root-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^#/ }, ({ path }) => ({ path: join(root, imports[path].default ?? imports[path]) })),
}

// Most runs need none of these, and loading them takes as long as checking a small site.
const LAZY_FUNCTIONS = {
  yaml: ['parse', 'parseDocument', 'isAlias', 'isMap', 'isNode', 'isScalar', 'isSeq'],
  'smol-toml': ['parse'],
  ignore: ['default'],
  fflate: ['unzlibSync'],
  'csv-parse/browser/esm/sync': ['parse'],
  'latex-utensils/out/src/bibtex/bibtex_parser_simple.js': ['parse'],
  'path-to-regexp': ['compile', 'match'],
}
// A build for browsers cannot be required, and Node's own has the same functions.
const inNode = (path) => path.replace('/browser/esm', '')
const lazyExport = (name) =>
  `const _${name} = (...args) => load().${name}(...args); export { _${name} as ${name} }`
const lazyLibraries = {
  name: 'lazy-libraries',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\w/ }, ({ path }) =>
      path in LAZY_FUNCTIONS ? { path, namespace: 'lazy' } : undefined,
    )
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module'
        let library
        const load = () => (library ??= createRequire(import.meta.url)('${inNode(path)}'))
        ${LAZY_FUNCTIONS[path].map(lazyExport).join('\n')}`,
    }))
  },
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
  plugins: [rootImports, lazyLibraries],
  write: false,
})
const [{ path, text }] = outputFiles

// The command's own package does not know the `#` names of the packages that are joined into it.
const joined = text.replace(
  /\.resolve\("(#[\w-]+)"\)/g,
  (_, name) => `.resolve("${posix.relative(posix.dirname(bin.markmoor), imports[name])}")`,
)

writeIfChanged(path, joined, { mode: 0o755 })
