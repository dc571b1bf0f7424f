import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))

/** What a browser gets of one export: the minified code, and the files that it is made of. */
export function bundle(name, entryPoint, external = []) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export { ${name} } from '${entryPoint}'`, resolveDir: root },
    absWorkingDir: root,
    tsconfigRaw: {},
    bundle: true,
    external,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
  })
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs)
  return {
    code: outputFiles[0].contents,
    files: inputs.flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? file : [])),
  }
}
