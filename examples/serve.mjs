// node examples/serve.mjs playground|chat
// Bundles an example from the built packages, and serves it on this machine until stopped.
import { fileURLToPath } from 'node:url'
import { context } from 'esbuild'

const [name] = process.argv.slice(2)

const bundler = await context({
  absWorkingDir: fileURLToPath(new URL(`${name}/`, import.meta.url)),
  entryPoints: ['main.js'],
  outdir: 'dist',
  write: false,
  bundle: true,
  format: 'esm',
  loader: { '.md': 'text', '.ttf': 'file', '.woff': 'file', '.woff2': 'file' },
  // The packages' tsconfig files would send their imports to the source.
  tsconfigRaw: {},
})

await bundler.rebuild()
const { port } = await bundler.serve({ host: '127.0.0.1', servedir: '.' })
console.log(`The ${name} is at http://127.0.0.1:${port}/ (Ctrl+C stops it)`)
