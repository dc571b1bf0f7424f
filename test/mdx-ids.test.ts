import { compile } from '@mdx-js/mdx'
import markmoor from 'markmoor/remark'
import { expect, test } from 'vitest'
import { folderOf } from './support/folder.js'

test.each(['## Fit \\{#mast}', '## Fit \\{#mast\\}'])(
  '%s has its id in MDX, and for the command',
  async (page) => {
    const code = await compile({ value: page, path: 'a.mdx' }, { remarkPlugins: [markmoor], jsx: true })
    expect(String(code)).toContain('h2 id="mast">{"Fit"}<')
    expect((await folderOf({ 'a.mdx': page }).markmoor('render a.mdx')).out).toBe('<h2 id="mast">Fit</h2>\n')
  },
)
