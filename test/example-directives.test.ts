import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { releases } from '../examples/directives/releases.js'
import { run } from '../examples/directives/run.js'
import { tryIt } from '../examples/directives/try-it.js'
import { brief, hosts, pick, serve, shape } from './support/hosts.js'
import { read, root, run as runCommand } from './support/project.js'

const directives = { 'try-it': tryIt, releases, run }
const files = { 'releases.json': read('examples/directives/releases.json'), 'bad.json': '[{' }

describe.each(Object.entries(hosts))('the example directives in %s', (_, setUp) => {
  const render = setUp({ directives, readFile: serve(files) })
  const query = "SELECT * FROM t WHERE a LIKE '*_b_*' & 1"

  test.each([
    `::try-it[${query}]{dataset=films limit=3}`,
    `.. try-it:: ${query}\n   :dataset: films\n   :limit: 3`,
    `\`\`\`{try-it} ${query}\n:dataset: films\n:limit: 3\n\`\`\``,
  ])('try-it gets its argument as written in %j', (source) => {
    const { html } = render(source)
    expect(pick(html, 'pre > code.language-sql')).toEqual([query])
    const { searchParams } = new URL(pick(html, 'a @href')[0])
    expect(Object.fromEntries(searchParams)).toEqual({ query, dataset: 'films', limit: '3' })
  })

  test('releases adds sections beside the current one', () => {
    const { html, toc, dependencies } = render('# A\n\n## B\n\n::releases[releases.json]\n\n## C')
    expect(toc[0].children.map(({ id }) => id)).toEqual(['b', 'version-21', 'version-20', 'c'])
    expect(pick(html, 'li > code.option')).toEqual(['--nights'])
    expect(dependencies).toEqual(['releases.json'])
  })

  test('releases reports a file that is no JSON', () => {
    expect(brief(render('::releases[bad.json]').messages)).toEqual(['run-failed 1:1'])
  })

  const code = "console.log('*' + 6 * 7 + '*')"

  test.each([
    ['code', 'pre', [code]],
    ['output', 'pre', ['*42*']],
    ['both', 'pre', [code, '*42*']],
    ['markdown', 'pre, em', ['42']],
  ])('run shows %s', (show, selector, texts) => {
    expect(pick(render(`:::run{show=${show}}\n${code}\n:::`).html, selector)).toEqual(texts)
  })

  test.each([
    [':::run{timeout=200}\nfor (;;);\n:::', 'more than 200 ms'],
    [":::run\nthrow new Error('no ' + 'luck')\n:::", 'no luck'],
  ])('run reports %j, and shows the code', (source, reason) => {
    const { html, messages } = render(source)
    expect(messages).toMatchObject([{ code: 'run-failed', message: expect.stringContaining(reason) }])
    expect(pick(html, 'pre').join()).toContain(source.split('\n')[1])
  })

  test('run is not built in', () => {
    expect(brief(setUp({ allowRaw: true })(`:::run\n${code}\n:::`).messages)).toEqual([
      'unknown-directive 1:1',
    ])
  })

  test('build.js prints what this host makes of page.md', async () => {
    const { stdout, stderr } = await runCommand(root, [
      process.execPath,
      join('examples', 'directives', 'build.js'),
    ])
    expect(stderr).toBe('')
    expect(shape(stdout)).toEqual(shape(render(read('examples/directives/page.md')).html))
  })
})
