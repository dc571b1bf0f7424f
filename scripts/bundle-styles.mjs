// Writes `markmoor/style.css`: the styles of the built-in markup, then those of each optional feature.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { writeIfChanged } from './write-if-changed.mjs'

const packages = fileURLToPath(new URL('../packages', import.meta.url))
const features = join(packages, 'features/src')
const sheets = [
  join(packages, 'core/style.css'),
  ...readdirSync(features)
    .sort()
    .map((name) => join(features, name, 'style.css')),
  join(packages, 'citations/style.css'),
].filter((sheet) => existsSync(sheet))

const css = sheets.map((sheet) => readFileSync(sheet, 'utf8')).join('\n')
writeIfChanged(join(packages, 'features/dist/style.css'), css)

// An integration keeps the site's look. Our keys and abbreviations cannot be told from the site's own, and figures can.
writeIfChanged(
  join(packages, 'features/dist/integration.css'),
  css
    .replace(/^:where\((?:kbd|abbr)\b.*\{\n[^}]*\}\n/gm, '')
    .replace(/^:where\(figure\)/m, ':where(figure:has(.caption-text, .legend))'),
)
