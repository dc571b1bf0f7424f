import { describe, expect, test } from 'vitest'
import { brief, hosts, pick, serve } from '../../../test/support/hosts.js'

const PYTHON = `import a

@first(
    1)
class Boat:
    """A
def sail(): boat.
"""

    def row(self,
x):
        return "#"  # (

    # Not of row.
async def sail(): pass`

describe.each(Object.entries(hosts))('%s', (_name, host) => {
  const render = host({ readFile: serve({ 'a.py': PYTHON }) })

  test.each([
    ['```{tip}\n:collapsible:\na\n```', 'details.admonition.tip[open] > summary', ['Tip']],
    ['```{admonition} T\n:collapsible: closed\na\n```', 'details:not([open]) > summary', ['T']],
    ['```{version-removed} 2\n```', '.versionremoved .removed', ['Removed in version 2.']],
    ['```{version-deprecated} 2\n```', 'div.deprecated', ['Deprecated since version 2.']],
    ['```{rubric} R\n:heading-level: 3\n```', 'h3.rubric:not([id])', ['R']],
    ['```{figure} a.png\n:figname: f\n:name: i\nC\n```', 'figure#f:has(img#i)', ['C']],
  ])('%j is shown as in Sphinx', (source, selector, found) => {
    const { html, messages } = render(source)
    expect([pick(html, selector), messages]).toEqual([found, []])
  })

  test('a rubric with a level is outside the outline', () => {
    const source = '::contents\n\n# A\n\n```{rubric} *R*\n:heading-level: 2\n:name: r\n```\n\n## R\n\n[](#r)'
    const { html } = render(source)
    expect([pick(html, 'h2 @id'), pick(html, 'h2.rubric > em')]).toEqual([['r', 'r-1'], ['R']])
    expect([pick(html, 'li a @href'), pick(html, 'body > p a')]).toEqual([['#a', '#r-1'], ['R']])
  })

  const included = (name) => render(`\`\`\`{literalinclude} a.py\n:pyobject: ${name}\n\`\`\``)

  test.each([
    ['Boat', /^@first\(.*# \($/],
    ['Boat.row', /^def row\(self, x\): return "#" # \($/],
    ['sail', /^async def sail\(\): pass$/],
  ])('pyobject finds %s', (name, code) => expect(pick(included(name).html, 'code')[0]).toMatch(code))

  test.each(['Boat.sail', 'row'])('pyobject reports %s', (name) => {
    expect(brief(included(name).messages)).toEqual(['include-failed 1:1'])
  })
})
