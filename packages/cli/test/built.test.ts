import { Buffer } from 'node:buffer'
import { writeFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { followLinks } from '../../../test/hosts/oracle/built-site.mjs'
import { config, folderOf } from '../../../test/support/folder.js'

const inOut = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`out/${path}`, text]))
const faultsOf = async (files, args = '', more = {}) =>
  (await folderOf({ ...inOut(files), ...more }).findings(`--built out ${args}`)).map((each) =>
    each.replace(/^\S+ /, ''),
  )
const refresh = (url) => `<meta http-equiv="Refresh" content="0; URL='${url}'">`

describe('a link in built HTML', () => {
  const site = {
    'index.html': '<h1 id=top-title>Home</h1>',
    'guide/index.html': '<p id="café"><a name="old"></a><template><p id="inert"></template><p id="a%20b">',
    'set up.html': '<p id="x&amp;y">',
    'a,b.png': '',
    'moon.svg': '',
    'moved/index.html': refresh('../guide/'),
    'away.html': refresh('https://example.org/'),
    _redirects:
      '# Rules\n/was /guide/ 301\n/blog/* /:splat\n/v/:n/:name /:name.html 302!\n/lost /none\n/de /guide/ 302 Language=de\n/* /404.html 404',
  }
  const check = (html) => faultsOf({ ...site, 'docs/page.html': html })

  test.each([
    '<a href="../guide">',
    '<A HREF=/guide/#caf%C3%A9>',
    '<a href=" ../guide/index.html?q=1#old ">',
    '<a href="/guide/#a%20b">',
    '<a href="../set%20up#x&amp;y">',
    '<a href="#">, <a href="#top">, <a href="">, <a href="#:~:text=a">',
    '<a href="#later"></a><p id="later">',
    '<base href="/guide/"><a href="#old"></a><img src="../moon.svg#layer">',
    '<base href="https://example.org/"><a href="none">',
    '<img srcset="/a,b.png 1x,/moon.svg 2x, data:image/png;base64,AA== 3x">',
    '<a href="/moved/#old"></a><a href="/away.html#any">',
    '<a href="/was/#old"></a><a href="/blog/guide/#old"></a><a href="/v/2/index#top-title">',
    '<a href="mailto:a@example.org"></a><a href="//example.org/none"></a><a href="http://[">',
    '<script>"<a href=/none>"</script><!-- <a href=/none> --><textarea><a href=/none></textarea>',
    '<template><a href="/none"></template><link rel="alternate" href="/fr/">',
    '<script src="{{ pathto(x) }}"></script>',
  ])('%s arrives', async (html) => {
    expect(await check(html)).toEqual([])
  })

  test.each([
    ['<a href="guide/">', 'There is no page or file "/docs/guide/".'],
    ['<a href="/Guide/">', 'Only the letter case differs. Did you mean "/guide/"?'],
    ['<a href="/guide/#Old">', 'has the id "Old". Only the letter case differs. Did you mean "#old"?'],
    ['<a href="/guide/#inert">', 'has the id "inert"'],
    ['<a href="#fn:1">', 'has the id "fn:1"'],
    ['<base href="/guide/"><p id="own"><a href="#own">', 'Nothing at "/guide/" has the id "own"'],
    ['<img srcset="/moon.svg, /sun.svg 2x">', 'There is no file "/sun.svg".'],
    ['<img src="/guide/">', 'There is no file "/guide/".'],
    ['<link rel="stylesheet" href="/none.css">', 'There is no file "/none.css".'],
    ['<a href="/moved/#none">', 'Nothing at "/guide/" has the id "none"'],
    ['<a href="/lost">', '"/lost" is redirected to "/none", where there is no page.'],
    ['<a href="/de">', 'There is no page or file "/de".'],
    [refresh('/none/'), 'There is no page or file "/none/".'],
  ])('%s is reported', async (html, fault) => {
    expect(await check(html)).toEqual([expect.stringContaining(fault)])
  })

  test('is passed over if ignoreLinks names it, or a last rule answers every URL', async () => {
    const page = { 'index.html': '<a href="/api/x">' }
    expect(await faultsOf(page, '', config({ ignoreLinks: ['api/**'] }))).toEqual([])
    expect(await faultsOf({ ...page, _redirects: '/* /index.html 200' })).toEqual([])
  })

  test('is read in a legacy encoding', async () => {
    const { path, findings } = folderOf(inOut({ 'a.html': '<a href="b.html#é"></a><a href="b.html#è">' }))
    writeFileSync(path('out/b.html'), Buffer.from('<meta charset="iso-8859-1"><p id="é">', 'latin1'))
    expect(await findings('--built out')).toEqual([expect.stringContaining('"è"')])
  })
})

test('the links that are reported are those that the oracle of the host tests finds broken', async () => {
  const start = fc.constantFrom('', '/', './', '../', '../../')
  const path = fc.constantFrom(
    '',
    'a',
    'a/',
    'a.html',
    'a/b',
    'a/b/',
    'c',
    'c/',
    'c.html',
    'm/',
    'é',
    '%C3%A9',
  )
  const link = fc
    .tuple(start, path, fc.constantFrom('', '#x', '#y', '?q#x', '#top'))
    .map((parts) => parts.join(''))
  const paths = ['index.html', 'a/index.html', 'a/b/index.html', 'c.html', 'é.html']
  const hrefs = fc.sample(link, { seed: 12, numRuns: 500 }).filter(Boolean)
  const own = (page) => hrefs.filter((_, index) => index % paths.length === page)
  const html = (page) =>
    `<main id="${page % 2 ? 'x' : 'y'}">\n${own(page)
      .map((href) => `<a href="${href}"></a>\n`)
      .join('')}</main>`
  const files = Object.fromEntries(paths.map((path, page) => [path, html(page)]))
  const folder = folderOf(
    inOut({ ...files, 'm/index.html': '<meta http-equiv="refresh" content="0; url=/c">' }),
  )
  const broken = followLinks(folder.path('out')).filter(({ fault }) => fault)

  // With many other pages, no link is on so many that it counts as the layout's.
  folder.write(inOut(Object.fromEntries([...'0123456789'].map((name) => [`${name}.html`, '']))))
  const found = (await folder.findings('--built out')).map((each) => {
    const [, path, line] = /^out\/(.*?):(\d+)/.exec(each)
    return `/${path.replace('index.html', '')} ${own(paths.indexOf(path))[line - 2]}`
  })
  expect(broken.length).toBeGreaterThan(100)
  expect(found.sort()).toEqual(broken.map(({ page, href }) => `${page} ${href}`).sort())
})

describe("the site's address", () => {
  const links = '<a href="/kit/b/"></a><a href="/kit/none/"></a><a href="/other/"></a>'
  const own = '<a href="https://example.org/kit/b/#none"></a><a href="https://example.org/blog/"></a>'
  const lost = expect.stringContaining('"/kit/none/"')
  const lostId = expect.stringContaining('the id "none"')

  test.each([
    ['<link rel="stylesheet" href="/kit/site.css">', '', [lost]],
    ['<link rel="canonical" href="https://example.org/kit/a">', '', [lost, lostId]],
    ['', '--base /kit', [lost]],
    ['', '--base https://example.org/kit/', [lost, lostId]],
  ])('is known from %j %s', async (head, args, faults) => {
    const files = { 'a.html': head + links + own, 'b/index.html': '', 'site.css': '' }
    expect(await faultsOf(files, args)).toEqual(faults)
  })

  test('is not guessed from one broken link', async () => {
    expect(await faultsOf({ 'a.html': '<a href="/old/b.html">', 'b.html': '' })).toHaveLength(1)
  })
})

describe('a finding', () => {
  const pages = (html) => Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}/index.html`, html]))

  test.each([
    '<nav><a href="../none/"></a></nav><main></main>',
    '<footer><a href="none.html"></a></footer>',
    '<div><a href="/none"></a></div>',
  ])('of the layout %s is one, with a count', async (html) => {
    expect(await faultsOf(pages(html))).toEqual([expect.stringContaining('this link on 3 pages.')])
  })

  test('of the content is one for each link, at its place in the HTML', async () => {
    const html = '<main>\r\n  <a href="/none"></a></main>'
    const { findings } = folderOf(inOut({ 'a.html': html, 'b.html': html }))
    expect((await findings('--built out')).map((each) => each.split(' ')[0])).toEqual([
      'out/a.html:2:3',
      'out/b.html:2:3',
    ])
  })

  test.each([
    ['docs/guide/a.md', 'guide/a/index.html', {}],
    ['docs/01-guide/_index.md', 'v2/guide/index.html', {}],
    ['docs/post.md', '2026/title.html', {}],
    ['docs/a.md', 'a/index.html', { 'mkdocs.yml': 'site_name: T' }],
  ])('points at the line of %s, if it has the link', async (source, built, more) => {
    const { findings } = folderOf({
      ...more,
      [source]: '# Title\n\n[1](b.md#x)\n\n[2](b.md#x)\n\n[fine](b.md#made)\n',
      'docs/b.md': '# B\n\n## X',
      [`out/${built}`]: '<h1>Title</h1><a href="/b/#x"></a><a href="/b/#x"></a>\n<a href="/plugin/"></a>',
      'out/b/index.html': '<p id="made">',
    })
    expect((await findings('docs --built out')).map((each) => each.split(' ')[0])).toEqual([
      `${source}:3:1`,
      `${source}:5:1`,
      `out/${built}:2:1`,
    ])
  })
})

describe('index --built', () => {
  test("has each page's own anchors, and none of the layout's", async () => {
    const page = (body) =>
      `<header id="bar"></header><main id="main"><nav><h2 id="toc">Contents</h2></nav>${body}</main>`
    const { markmoor } = folderOf(
      inOut({
        'index.html': page('<h1 id="home">Home <a href="#home">¶</a></h1><pre><a id="line-1"></a></pre>'),
        'a b.html': page(
          '<section id="api"><span id="label"></span><h1>A &amp; <code>b</code></h1></section>',
        ),
        'old/index.html': refresh('/'),
        '404.html': page(''),
      }),
    )
    const heading = (id, text) => ({ id, kind: 'heading', text, level: 1 })
    expect(JSON.parse((await markmoor('index --built out')).out)).toEqual({
      version: 1,
      folder: 'out',
      pages: {
        'a b.html': {
          url: 'a%20b.html',
          title: 'A & b',
          anchors: [heading('api', 'A & b'), { id: 'label', kind: 'html' }],
        },
        'index.html': { url: '', title: 'Home', anchors: [heading('home', 'Home')] },
        'old/index.html': { url: 'old/', title: '', anchors: [] },
      },
    })
  })

  test('tells what a change of generator has lost', async () => {
    const knots = (id) => `<h1 id="knots">Knots</h1><h2 id="${id}">Café & oil</h2>`
    const { markmoor, findings, write } = folderOf({
      'old/knots.html': knots('cafe-oil'),
      'out/knots/index.html': knots('café--oil'),
    })
    write({ 'before.json': (await markmoor('index --built old')).out })
    const args = '--built out --since before.json'
    expect(await findings(args)).toEqual([expect.stringMatching(/"knots.html" is gone.*become "knots\/"/)])
    write({ 'out/knots.html': refresh('knots/') })
    expect(await findings(args)).toEqual([expect.stringMatching(/"#cafe-oil".*aliases: \["[\w-]+"\]/)])
    write({ 'out/knots/index.html': `<span id="cafe-oil"></span>${knots('café--oil')}` })
    expect(await findings(args)).toEqual([])
  })
})

test.each([
  ['check --built none', 'Build the site first.'],
  ['check --built docs', 'There are no HTML files'],
  ['check --built out --base kit', 'The base must be such as /docs/'],
  ['check --base /kit/', '--base needs --built.'],
  ['index docs --built out', 'index takes one folder'],
])('%s is refused', async (args, message) => {
  const { markmoor } = folderOf({ 'docs/a.md': '', 'out/a.html': '' })
  expect(await markmoor(args)).toMatchObject({ status: 2, err: expect.stringContaining(message) })
})
