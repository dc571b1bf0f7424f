// Cells and tests are shown as code, and never run.
import {
  type Directive,
  defineDirective,
  type Element,
  h,
  type Output,
  option,
  pending,
  type RunContext,
  target,
} from '#markmoor'
import { accepted } from '../shared/accepted.js'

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
      load: option.path,
      mystnb: option.string,
      render: option.string,
      ...accepted(METADATA),
    },
    run(input, context) {
      const { load, mystnb, render = mystnb, tags: written = '' } = input.options
      const tags = new Set(written.replaceAll('_', '-').match(/[\w-]+/g))
      if (tags.has('remove-cell')) return undefined
      const body = load ? context.readFile(context.resolvePath(load)) : input.body
      const language = input.args[0]?.replace(/^i?python3?$/i, 'python')
      const isShown = body.trim() !== '' && !tags.has('remove-input')
      const listing = isShown && code.run({ ...input, args: language ? [language] : [], body }, context)
      const isFolded = listing && (tags.has('hide-cell') || tags.has('hide-input'))
      const summary = h('summary', {}, context.settings.titles['code-cell'] ?? 'Show code')
      return asFigure(
        render ?? '',
        isFolded ? h('details', { class: 'details' }, summary, listing) : listing,
        context,
      )
    },
  })
}

/** A cell may give the figure that it would draw a caption and a name. The code stands in for the picture. */
function asFigure(metadata: string, shown: Output, { parseInline }: RunContext): Output {
  // Nested options reach a directive as one line of text.
  const field = (key: string) =>
    new RegExp(
      `\\bfigure: (?:.*? )?${key}: (?:[|>]-? )?(.*?)(?= (?:name|caption|width|alt|align|classes|image|caption_before): |$)`,
      's',
    )
      .exec(metadata)?.[1]
      ?.replace(/^(["'])(.*)\1$/s, '$2')
  const [name, text] = [field('name'), field('caption')]
  if (!text) return name ? target(h('div', {}, shown), { name }) : shown
  const title = parseInline(text)
  const number = pending((page) => {
    const words = page.numberOf(figure)
    return words && [h('span', { class: 'caption-number' }, words), ' ']
  })
  const caption = h('figcaption', {}, h('p', {}, number, h('span', { class: 'caption-text' }, title)))
  const figure: Element = target(h('figure', { class: 'markmoor-cell' }, shown, caption), {
    name,
    title,
    sequence: 'figure',
  })
  return figure
}
