// npm run bench -- [FOLDER…] [--only ids,markdown-it,remark,short,check,built,size,install,growth,limits]
// `speed` stands for the first three.
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { benchGrowth, benchLimits } from './growth.mjs'
import { benchInstall } from './ids.mjs'
import { benchSize } from './size.mjs'
import { benchIds, benchMarkdownIt, benchRemark } from './speed.mjs'

const { values, positionals } = parseArgs({ options: { only: { type: 'string' } }, allowPositionals: true })
const given = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '', folder))
const folders = given.length > 0 ? given : [fileURLToPath(new URL('../docs', import.meta.url))]

const parts = {
  ids: () => folders.forEach(benchIds),
  'markdown-it': () => folders.forEach(benchMarkdownIt),
  remark: () => folders.forEach(benchRemark),
  short: async () => (await import('./short-pages.mjs')).benchShortPages(),
  async check() {
    const { benchCheck } = await import('./check.mjs')
    for (const folder of folders) await benchCheck(folder)
  },
  built: async () => (await import('./built.mjs')).benchBuilt(),
  size: benchSize,
  install: benchInstall,
  growth: benchGrowth,
  limits: benchLimits,
}

const names = values.only?.replace('speed', 'ids,markdown-it,remark').split(',') ?? Object.keys(parts)
const unknown = names.find((name) => !Object.hasOwn(parts, name))
if (unknown)
  throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(parts).join(', ')}.`)
for (const name of names) await parts[name]()
