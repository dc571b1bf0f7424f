// Writes `dist/cjs` for the packages that also load with `require`: each entry as one file, with its types.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { writeIfChanged } from './write-if-changed.mjs'

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true })
  writeIfChanged(path, text)
}

/** `require` gives a plugin itself, as `md.use(require(…))` expects. Compiled `import`s look for `default`. */
const AS_PLUGIN = 'module.exports = Object.assign(module.exports.default, module.exports)'

const pluginTypes = (entry) => `import type * as entry from './types/${entry}.cjs'
declare const ids: typeof entry.default & typeof entry
declare namespace ids {
  type Options = entry.Options
  type ListedHeading = entry.ListedHeading
}
export = ids
`

for (const name of ['slug', 'ids']) {
  const folder = fileURLToPath(new URL(`../packages/${name}`, import.meta.url))
  const { exports, imports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  // Older tools know no `#` names, so those of other packages are written out.
  const withPackageNames = (code) =>
    code.replace(/(["'])(#slug.*?)\1/g, (_, quote, alias) => quote + imports[alias] + quote)

  for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
    if (!file.endsWith('.d.ts')) continue
    const types = readFileSync(join(folder, 'dist', file), 'utf8').replace(/\.js(?=["'])/g, '.cjs')
    write(join(folder, 'dist/cjs/types', file.replace(/ts$/, 'cts')), withPackageNames(types))
  }

  for (const { require: target, types: typeFiles } of Object.values(exports)) {
    if (!target) continue
    const entry = /([\w-]+)\.cjs$/.exec(target)[1]
    const isPlugin = name === 'ids' && entry !== 'internal'
    const { outputFiles } = buildSync({
      absWorkingDir: folder,
      entryPoints: [`dist/${entry}.js`],
      external: ['#slug', '#slug/*'],
      footer: { js: isPlugin ? AS_PLUGIN : '' },
      tsconfigRaw: {},
      bundle: true,
      format: 'cjs',
      platform: 'node',
      write: false,
    })
    write(join(folder, target), withPackageNames(outputFiles[0].text))
    const types = isPlugin ? pluginTypes(entry) : `export * from './types/${entry}.cjs'\n`
    write(join(folder, target.replace(/cjs$/, 'd.cts')), types)
    // `import` gets these types too, so that they name `@markmoor/slug` and not its `#` name.
    const from = `from './types/${entry}.cjs'`
    if (typeFiles)
      write(
        join(folder, typeFiles.import),
        `export * ${from}\n${isPlugin ? `export { ids as default } ${from}\n` : ''}`,
      )
  }
}
