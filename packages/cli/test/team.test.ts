// What lets a team adopt `check`: ignoring, baselines, SARIF, and the names of links.
import { describe, expect, test } from 'vitest'
import { config, folderOf } from '../../../test/support/folder.js'
import { main } from '../src/main.js'

const linesOf = (findings) => findings.map((each) => Number(each.split(':')[1]))
const IGNORE = '<!-- markmoor-ignore -->'

describe('markmoor-ignore', () => {
  test.each([
    ['a paragraph', `${IGNORE}\n[a](x.md)\n[b](y.md)\n\n[c](z.md)`, [5]],
    ['after blank lines', `${IGNORE}\n\n\n[a](x.md)\n\n[c](z.md)`, [6]],
    ['after front matter, with CRLF', `---\r\na: b\r\n---\r\n${IGNORE}\r\n[a](x.md)\r\n\r\n[c](z.md)`, [7]],
    ['a list', `${IGNORE}\n- [a](x.md)\n\n- [b](y.md)\n\n[c](z.md)`, [6]],
    ['within an item', `- ${IGNORE}\n  [a](x.md)\n- [b](y.md)`, [3]],
    ['within a quote', `> ${IGNORE}\n> [a](x.md)\n>\n> [b](y.md)`, [4]],
    ['a heading, and not its section', `${IGNORE}\n# [a](x.md)\n[b](y.md)`, [3]],
    ['a directive', `${IGNORE}\n::::note\n\n:::tip\nA\n:::\n\n[a](x.md)\n::::\n[c](z.md)`, [10]],
    ['an indented directive', `${IGNORE}\n.. note::\n\n   [a](x.md)\n\n[c](z.md)`, [6]],
    ['within a directive', `\n\`\`\`{note}\n${IGNORE}\n[a](x.md)\n\n[b](y.md)\n\`\`\``, [6]],
    ['within an indented box', `!!! note\n\n    ${IGNORE}\n    [a](x.md)\n\n    [b](y.md)`, [6]],
    ['nothing from code', `\`\`\`md\n${IGNORE}\n\`\`\`\n[a](x.md)\n\n    ${IGNORE}\n[b](y.md)`, [4, 7]],
    ['nothing from a code span', `\`${IGNORE}\`\n[a](x.md)`, [2]],
  ])('silences %s', async (_, page, lines) => {
    expect(linesOf(await folderOf({ 'a.md': page }).findings())).toEqual(lines)
  })

  test('has a form for MDX, and works in an included file', async () => {
    const site = folderOf({
      'a.mdx': '{/* markmoor-ignore */}\n[a](x.md)\n\n[b](y.md)',
      'b.md': '```{include} part.txt\n```',
      'part.txt': `${IGNORE}\n{kdb}\`x\`\n\n\n{kdb}\`y\``,
    })
    expect(linesOf(await site.findings())).toEqual([4, 5])
  })
})

describe('--baseline', () => {
  async function afterEdit(before, after) {
    const site = folderOf(before)
    site.write({ 'known.json': (await site.markmoor('check --format json')).out, ...after })
    return (await site.findings('--baseline known.json')).map((each) => /^[^:]+:\d+/.exec(each)[0])
  }
  const old = { 'a.md': 'See [the old page](lost.md) here.' }

  test.each([
    ['lines move', { 'a.md': '# New\n\nSee [the old page](lost.md) here.' }, []],
    ['a paragraph is wrapped and quoted', { 'a.md': '> Do see [the old\n> page](lost.md).' }, []],
    ['a suggestion appears', { 'last.md': '', 'sub/lost.md': '' }, []],
    ['a copy comes above it', { 'a.md': `Or [the old page](lost.md).\n\n${old['a.md']}` }, ['a.md:1']],
    ['its line is repeated', { 'a.md': `${old['a.md']}\n\n${old['a.md']}` }, ['a.md:3']],
    ['another link takes its place', { 'a.md': 'See [another](lost.md) here.' }, ['a.md:1']],
    ['another file has the same', { 'a.md': '', 'sub/a.md': old['a.md'] }, ['sub/a.md:1']],
  ])('when %s', async (_, after, expected) => {
    expect(await afterEdit(old, after)).toEqual(expected)
  })

  test('knows a message that names another line', async () => {
    expect(
      await afterEdit({ 'a.md': '(x)=\n# A', 'b.md': '(x)=\n# B' }, { 'a.md': '\n\n(x)=\n# A' }),
    ).toEqual([])
  })

  test('holds from another folder', async () => {
    const site = folderOf({ 'docs/a.md': '[a](x.md)' })
    site.write({ 'ci/known.json': (await site.markmoor('check --format json')).out })
    const terminal = { cwd: site.path('docs'), out() {}, err() {} }
    expect(await main(['check', '--baseline', '../ci/known.json'], terminal)).toBe(0)
    expect(await main(['check'], terminal)).toBe(1)
  })

  test('takes findings without fingerprints, and refuses what is no report', async () => {
    const known = [{ file: 'a.md', code: 'broken-link', message: 'There is no page or file "lost.md".' }]
    const site = folderOf({ ...old, 'known.json': JSON.stringify(known), 'other.json': '{}' })
    expect(await site.findings('--baseline known.json')).toEqual([])
    expect(await site.markmoor('check --baseline other.json')).toMatchObject({
      status: 2,
      err: expect.stringContaining('other.json is no baseline'),
    })
  })
})

test('--format sarif has a rule, a level and an encoded place for each finding', async () => {
  const { status, out } = await folderOf({ 'my docs/a.md': 'See [a](x{0}.md).' }).markmoor(
    'check --format sarif',
  )
  const { version, runs } = JSON.parse(out)
  const text = { text: expect.stringMatching(/\.$/) }
  const rule = { id: 'broken-link', shortDescription: text, fullDescription: text, help: text }
  expect([status, version, runs[0].tool.driver.rules]).toEqual([1, '2.1.0', [rule]])
  const physicalLocation = {
    artifactLocation: { uri: 'my%20docs/a.md' },
    region: { startLine: 1, startColumn: 5, endLine: 1, endColumn: 17 },
  }
  expect(runs[0].results).toEqual([
    {
      ruleId: 'broken-link',
      ruleIndex: 0,
      level: 'warning',
      message: { text: 'There is no page or file "x{{0}}.md".' },
      locations: [{ physicalLocation }],
      partialFingerprints: {
        primaryLocationLineHash: expect.stringMatching(/^[\da-f]+:1$/),
        primaryLocationStartColumnFingerprint: '4',
      },
    },
  ])
})

test("SARIF's hash of a line stays when the line moves or is spaced otherwise, and tells like lines apart", async () => {
  const hashesOf = async (page) => {
    const { out } = await folderOf({ 'a.md': page }).markmoor('check --format sarif')
    return JSON.parse(out).runs[0].results.map((each) => each.partialFingerprints.primaryLocationLineHash)
  }
  const line = `[a](x.md) ${'word '.repeat(30)}\n`
  const [hash] = await hashesOf(line)
  expect(await hashesOf(`# A\r\n\r\n  ${line}${line}`)).toEqual([hash, hash.replace(':1', ':2')])
  expect(await hashesOf(line.replace('x', 'y'))).not.toEqual([hash])
})

test('--format github names the place of each finding that GitHub shows only in the log', async () => {
  const { out } = await folderOf({ 'a.md': '[a](x.md)\n'.repeat(11) }).markmoor('check --format github')
  expect(out.split('\n').slice(9)).toEqual([
    '::warning file=a.md,line=10,col=1,title=broken-link::There is no page or file "x.md".',
    '::warning file=a.md,line=11,col=1,title=broken-link::a.md:11:1: There is no page or file "x.md". [broken-link]',
    "::notice title=markmoor::GitHub shows 10 of 11 findings as annotations. The step's log has the others.",
    '',
  ])
})

describe("a link's undefined name", () => {
  const DEFINED = '\n\n[Install guide]: https://example.com\n[1]: https://example.com'

  test.each([[{}], [config({ profile: 'github' })]])(
    'is reported if it is close to a defined one',
    async (more) => {
      const site = folderOf({ ...more, 'a.md': `See [it][instal guide].\n[install gide][]${DEFINED}` })
      const rest = 'is not defined, so it shows as text. Did you mean "install guide"?'
      expect(await site.findings()).toEqual([
        `a.md:1:5 The link's name "instal guide" ${rest}`,
        `a.md:2:1 The link's name "install gide" ${rest}`,
      ])
    },
  )

  test.each([
    '[it][INSTALL  guide]',
    '[it][something else] [a][2]',
    'list[0][install guid]',
    '`[it][instal guide]` \\[it][instal guide]',
    '[it][instal guide](https://example.com)',
  ])('is not seen in %s', async (text) => {
    expect(await folderOf({ 'a.md': text + DEFINED }).findings()).toEqual([])
  })

  test('is left to autorefs', async () => {
    const files = { 'mkdocs.yml': 'plugins: [autorefs]', 'docs/index.md': `[it][install-guide]${DEFINED}` }
    expect(await folderOf(files).findings()).toEqual([])
  })
})
