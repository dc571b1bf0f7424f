// Slips in a page or a config that must not pass without a word.
import { defineDirective } from 'markmoor'
import { describe, expect, test } from 'vitest'
import { brief, hosts, pick } from '../../../test/support/hosts.js'

describe.each(Object.entries(hosts))('%s', (_, host) => {
  const render = host({ allowRaw: true })

  test.each([
    'note::',
    'admonition:: T',
    'details::',
    'topic:: T',
    'sidebar::',
    'epigraph::',
    'container:: a',
    'code:: js',
    'raw:: html',
  ])('".. %s" with a body that has lost its indent is reported', (head) => {
    const { html, messages } = render(`.. ${head}\n\nMind the boom.`)
    expect(brief(messages)).toEqual(['invalid-body 1:1'])
    expect(html).toContain('Mind the boom.')
    expect(render(`.. ${head}\n\n   Mind the boom.`).messages).toEqual([])
  })

  test.each([':::note\n:::', '```{tip}\n:class: a\n```'])('%j has no body', (source) => {
    expect(brief(render(source).messages)).toEqual(['invalid-body 1:1'])
  })

  test.each([
    '::tip[Save often]',
    '.. note:: Words',
    '.. figure:: a.png',
    '.. versionadded:: 2',
    '.. class:: a\n\nb',
  ])('%j needs no more', (source) => expect(render(source).messages).toEqual([]))

  test.each([
    [{ titles: { ntoe: 'a' } }, '"ntoe" in titles. Did you mean "note"?'],
    [{ titles: { Warning: 'a' } }, 'Did you mean "warning"?'],
    [{ overrides: [{ files: 'de/**', titles: { content: 'a' } }] }, 'Did you mean "contents"?'],
    [{ roles: { kdb: false } }, '"kdb" in roles. Did you mean "kbd"?'],
    [{ roles: { strke: false } }, 'Did you mean "strike"?'],
    [{ directives: { figurre: false } }, 'Did you mean "figure"?'],
  ])('%j is refused', (options, message) => {
    expect(() => host(options)('a')).toThrow(message)
  })

  test("a site's own directive may read any title", () => {
    const own = defineDirective({ run: (_input, { settings }) => settings.titles.notes })
    expect(host({ directives: { own }, titles: { notes: 'Notizen' } })('::own').html).toContain('Notizen')
  })

  test.each(['default', 'anchors', 'roles', 'directives', 'substitutions', 'references', 'equations'])(
    "%s takes other plugins' names",
    (plugin) => {
      const off = (names) => Object.fromEntries(names.split(' ').map((name) => [name, false]))
      const titled =
        'attention caution danger error hint important info note seealso tip warning details contents versionadded versionchanged deprecated'
      const options = {
        titles: Object.fromEntries(titled.split(' ').map((name) => [name, 'a'])),
        roles: off('KBD ref rfc subs stub icon term'),
        directives: off('note notes caption tabs codeblock math toctree'),
      }
      expect(host(options, { plugins: [plugin] })('a').html).toContain('<p>a</p>')
    },
  )

  test('each contents list has a name of its own', () => {
    const { html } = render(
      '[[toc]]\n\n::contents\n\n::contents[Contents 2]\n\n# A\n\n::contents{local}\n\n## B',
    )
    expect(pick(html, 'nav @ariaLabel')).toEqual(['Contents', 'Contents 2', 'Contents 2 2', 'Contents 3'])
  })
})
