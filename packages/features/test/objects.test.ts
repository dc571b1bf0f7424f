// The right ids and targets are those of Sphinx 9.1.
import { deflateSync, inflateSync } from 'node:zlib'
import { glossary, intersphinx, myst, objects } from 'markmoor/features'
import { describe, expect, test } from 'vitest'
import { folderOf } from '../../../test/support/folder.js'
import { brief, hosts, pick } from '../../../test/support/hosts.js'
import { main } from '../../cli/src/main.js'

const block = (head, body = '', fence = ':::') => `${fence}${head}\n${body}\n${fence}\n\n`

const API =
  block('{py:module} tide') +
  block('{py:function} height(when) -> float', ':async:\n\n{class}`Port`') +
  block(
    '{class} Port',
    `:canonical: tide.impl.Port\n\n{meth}\`open\`\n\n${block('{method} Port.open')}`,
    '::::',
  ) +
  block('{function} port') +
  block('{currentmodule} None')

const PROGRAM =
  block('{program} tide remote') +
  block('{option} -v, --color[=WHEN]', '{option}`-V`') +
  block('{option} -V') +
  block('{option} FILE') +
  block('{option} -?') +
  block('{program} None') +
  block('{envvar} TIDE_PORT') +
  block('{confval} max depth', ':default: `3`')

const data = Buffer.concat([
  Buffer.from('# Sphinx inventory version 2\n#\n#\n#\n'),
  deflateSync(
    ['len py:function', 'ebb std:term', 'tide.port py:function', 'HOME std:envvar']
      .map((each) => `${each} 1 p#$ -\n`)
      .join(''),
  ),
])
const inventory = intersphinx({ inventories: { py: { url: 'https://example.org', data } } })

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ features: [objects(), myst(), glossary()], style: 'sphinx' })

  test('descriptions have ids and signatures, and their bodies know the module, class and program', () => {
    const { html, messages } = render(API + PROGRAM)
    expect(pick(html, '[id] @id').join(' ')).toBe(
      'module-tide tide.height tide.Port tide.Port.open tide.port cmdoption-tide-remote-v cmdoption-tide-remote-color ' +
        'cmdoption-tide-remote-V cmdoption-tide-remote-arg-FILE cmdoption-tide-remote-0 envvar-TIDE_PORT confval-max-depth',
    )
    expect(pick(html, 'dt').slice(0, 5)).toEqual([
      'async tide.height(when) → float',
      'class tide.Port',
      'open()',
      'tide.port()',
      '-v, --color[=WHEN]',
    ])
    expect([pick(html, 'a @href'), messages]).toEqual([
      ['#tide.Port', '#tide.Port.open', '#cmdoption-tide-remote-V'],
      [],
    ])
  })

  test.each([
    ['{py:func}`~tide.height`', 'height()', 'tide.height'],
    ['{meth}`.open`', 'open()', 'tide.Port.open'],
    ['{obj}`it <tide.port>`', 'it', 'tide.port'],
    ['{class}`tide.impl.Port`', 'tide.impl.Port', 'tide.Port'],
    ['{mod}`tide`', 'tide', 'module-tide'],
    ['{func}`!tide.height`', 'tide.height()'],
    ['{func}`height`', 'height()'],
    ['{class}`.height`', 'height'],
    ['{option}`tide remote --color`', 'tide remote --color', 'cmdoption-tide-remote-v'],
    ['{envvar}`HOME`', 'HOME'],
    ['{confval}`max depth`', 'max depth', 'confval-max-depth'],
    ['[](#Port.open)', 'Port.open', 'tide.Port.open'],
    ['[words](#TIDE_PORT)', 'words', 'envvar-TIDE_PORT'],
    ['{any}`tide remote -V`', 'tide remote -V', 'cmdoption-tide-remote-V'],
  ])('%s', (source, text, id) => {
    const { html, messages } = render(`${source}\n\n${API}${PROGRAM}`)
    expect([pick(html, 'body > p'), pick(html, 'body > p a @href'), messages]).toEqual([
      [text],
      id ? [`#${id}`] : [],
      [],
    ])
  })

  test('an id that is taken goes to the first, and a repeated object is a fault', () => {
    const source = `# a\n\n${block('{function} a')}${block('{function} b')}# b\n\n${block('{function} b', ':no-index:')}${block('{function} b')}`
    const { html, messages } = render(source)
    expect([pick(html, '[id] @id'), brief(messages)]).toEqual([
      ['a', 'id0', 'b', 'id1', 'id2'],
      ['duplicate-id 17:1'],
    ])
  })

  test('an unknown option gets a hint, and ref finds no object', () => {
    const { messages } = render(
      `{option}\`tide remote --colour\` {ref}\`TIDE_PORT\` {any}\`gone\`\n\n${PROGRAM}`,
    )
    expect(messages.map(({ code }) => code)).toEqual(Array(3).fill('unknown-reference'))
    expect(messages[0].unknown.suggestion).toBe('tide-remote --color')
  })

  test('types are links, and default values are not', () => {
    const head = '{function} f(a: list[~tide.Port] = tide.Port, b="x: tide.Port") -> tide.Port | None'
    const { html } = render(block(head, 'Words.\n\n:param Port a: One.\n:rtype: Port') + API)
    expect(pick(html, '#f')).toEqual(['f(a: list[Port] = tide.Port, b="x: tide.Port") → tide.Port | None'])
    expect(pick(html, 'body > dl:first-child a')).toEqual(['Port', 'tide.Port', 'Port', 'Port'])
  })

  test('fields are gathered, and keep their lines', () => {
    const fields =
      'Words.\n\n:param int a: One\n  more.\n:param b: {ref}`none`\n:type b: str\n:returns: *It*.\n\nEnd.'
    const { html, messages } = render(block('{function} f(a, b)', fields))
    expect(pick(html, '.markmoor-fields > *')).toEqual(['Parameters', expect.any(String), 'Returns', 'It.'])
    expect([pick(html, 'li'), pick(html, 'p')]).toEqual([
      ['a (int) – One more.', 'b (str) – none'],
      ['Words.', 'End.'],
    ])
    expect(messages.map(({ line }) => line)).toEqual([6])
  })

  test.each([[[inventory, objects(), glossary(), myst()]], [[myst(), objects(), inventory, glossary()]]])(
    'an inventory comes last, in whatever order the features are',
    (features) => {
      const links =
        '{func}`len` {func}`py:len` {func}`tide.port` {envvar}`HOME` [](#len) {any}`len` [](#ebb) {any}`tide.port`'
      const { html, messages } = host({ features })(`${links}\n\n${API}${block('{glossary}', 'Ebb\n  Out.')}`)
      expect(pick(html, 'body > p a @href').map((href) => href.replace('https://example.org/', ''))).toEqual([
        'p#len',
        'p#len',
        '#tide.port',
        'p#HOME',
        'p#len',
        'p#len',
        '#term-Ebb',
        '#tide.port',
      ])
      expect(messages).toEqual([])
    },
  )
})

test('in a Sphinx project, objects are found from other pages, and are in the inventory', async () => {
  const folder = folderOf({
    'conf.py': "extensions = ['myst_parser']",
    'index.md': '# Home\n\n{func}`.height` {any}`api`\n\n```{toctree}\n:hidden:\napi\nlinks\n```',
    'links.md': '# Links\n\n[a](#tide.Port) [b](tide.port)',
    'api.md': `# API\n\n${API}${PROGRAM}`,
  })
  expect((await folder.markmoor('check')).status).toBe(0)
  const linksOf = async (page) => pick((await folder.markmoor(`render ${page}`)).out, 'p a @href')
  expect(await linksOf('index.md')).toEqual(['api.html#tide.height', 'api.html'])
  expect(await linksOf('links.md')).toEqual(['api.html#tide.Port', 'api.html#tide.port'])
  const written = []
  await main(['index', '.', '--format', 'inv'], {
    cwd: folder.cwd,
    out: (bytes) => written.push(bytes),
    err() {},
  })
  expect(String(inflateSync(written[0].subarray(written[0].indexOf('zlib.\n') + 6))).split('\n')).toEqual(
    expect.arrayContaining([
      'tide py:module 0 api.html#module-tide -',
      'tide.Port py:class 1 api.html#tide.Port -',
      'tide.port py:function 1 api.html#tide.port -',
      'tide-remote.--color std:cmdoption 1 api.html#cmdoption-tide-remote-v -',
      'max depth std:confval 1 api.html#confval-max-depth -',
    ]),
  )
})

test('what a page in reStructuredText describes or lists is not checked', async () => {
  const folder = folderOf({
    'conf.py': "extensions = ['myst_parser']\nbibtex_bibfiles = ['a.bib']",
    'a.bib': '@misc{k, title = {Tides}}',
    'index.md': '# Home\n\n{option}`tide --port=1` {cite}`k`\n{option}`--gone`',
    'cli.rst': 'CLI\n===\n\n.. option:: -p, --port NAME\n\n.. bibliography::\n',
  })
  expect(await folder.findings()).toEqual(['index.md:4:1 No page describes the option "--gone".'])
})

test('conf.py may take the parentheses off links to functions', async () => {
  const folder = folderOf({
    'conf.py': "extensions = ['myst_parser']\nadd_function_parentheses = False",
    'index.md': '{func}`rise` {meth}`Port.open()`',
  })
  expect(pick((await folder.markmoor('render index.md')).out, 'code')).toEqual(['rise', 'Port.open'])
})
