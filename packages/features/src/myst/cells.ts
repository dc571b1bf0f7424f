// Cells and tests are shown as code, and never run.
import { parse } from 'yaml'
import { type Directive, defineDirective, h, option } from '#markmoor'
import { accepted } from '../shared/accepted.js'
import { figureOf } from './figures.js'

const METADATA = `id colab colab_type outputId executionInfo jupyter slideshow editable deletable collapsed scrolled
  trusted format pycharm vscode nbgrader hide-output`
const OF_TESTS = 'options pyversion skipif trim-doctest-flags no-trim-doctest-flags'

/** Notebook cells and the directives of sphinx.ext.doctest, which `code` shows. */
export function cellDirectives(code: Directive): Record<string, Directive> {
  const test = (language: string | undefined) =>
    defineDirective({
      arguments: { optional: 1, spaces: true },
      body: 'verbatim',
      options: { hide: option.flag, ...accepted(OF_TESTS) },
      run(input, context) {
        if (language === undefined || input.options.hide) return undefined
        const body = input.body.replace(/^<BLANKLINE>$|(?<! ) *# *doctest:.*$/gm, '')
        return code.run({ ...input, args: [language], options: {}, body }, context)
      },
    })
  return {
    'code-cell': codeCell(code),
    'raw-cell': { ...test(undefined), options: accepted(`${METADATA} tags raw_mimetype`) },
    doctest: test('pycon'),
    testcode: test('python'),
    testoutput: test('text'),
    testsetup: test(undefined),
    testcleanup: test(undefined),
  }
}

function codeCell(code: Directive): Directive {
  return defineDirective({
    aliases: ['jupyter-execute'],
    arguments: { optional: 1 },
    body: 'verbatim',
    options: {
      ...(code.options as object),
      tags: option.string,
      tag: option.string,
      load: option.path,
      mystnb: metadataOf,
      render: metadataOf,
      ...accepted(METADATA),
    },
    run(input, context) {
      const { load, mystnb, render = mystnb, tag = '', tags: written = tag } = input.options
      const tags = new Set(written.replaceAll('_', '-').match(/[\w-]+/g))
      if (tags.has('remove-cell')) return undefined
      const body = load ? context.readFile(context.resolvePath(load)) : input.body
      const language = input.args[0]?.replace(/^i?python3?$/i, 'python')
      const isShown = body.trim() !== '' && !tags.has('remove-input')
      const listing = isShown && code.run({ ...input, args: language ? [language] : [], body }, context)
      const isFolded = listing && (tags.has('hide-cell') || tags.has('hide-input'))
      const summary = h('summary', {}, context.settings.titles['code-cell'] ?? 'Show code')
      // mystmd's cells have these in comments.
      const commented = (key: string) => new RegExp(`^#\\| *${key}: *(.+)`, 'm').exec(body)?.[1]?.trim()
      const name = textOr(render?.figure?.name, commented('label'))
      const caption = textOr(render?.figure?.caption, commented('caption'))
      // The code stands in for the picture.
      return figureOf(isFolded ? h('details', { class: 'details' }, summary, listing) : listing, {
        name,
        title: caption ? context.parseInline(caption) : undefined,
      })
    },
  })
}

/** Reads a cell's metadata, which is YAML. A cell may give the figure that it would draw a caption and a name. */
function metadataOf(yaml: string): { figure?: { name?: unknown; caption?: unknown } } {
  return parse(yaml, { schema: 'failsafe', uniqueKeys: false, logLevel: 'error' }) ?? {}
}

const textOr = (value: unknown, other: string | undefined) =>
  typeof value === 'string' ? value.trim() : other
