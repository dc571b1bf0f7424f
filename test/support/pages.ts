// Arbitrary pages, for fuzzing: plain Markdown, well-formed markup in all three spellings, and damaged pages.
import fc from 'fast-check'

const { constantFrom: pick, oneof, tuple, array } = fc
const joined = (item, separator, maxLength) =>
  array(item, { minLength: 1, maxLength }).map((all) => all.join(separator))
const prefixed = (text, first, rest) =>
  text
    .split('\n')
    .map((line, index) => (index === 0 ? first + line : line ? rest + line : rest.trimEnd()))
    .join('\n')
const indented = (text) => prefixed(text, '   ', '   ')

const word = pick(
  'moor',
  'Tarn',
  'peat',
  'Étang',
  '湿原',
  'x_1',
  '14:05',
  'a & b',
  '1 < 2',
  '"so"',
  '$3',
  'std::map',
)
const name = pick('one', 'two', 'Three', 'far away')
const id = pick('one', 'two', 'moor')
const words = joined(word, ' ', 3)

const plainInline = oneof(
  { weight: 3, arbitrary: words },
  words.map((text) => `*${text}*`),
  words.map((text) => `__${text}__`),
  words.map((text) => `\`${text}\``),
  words.map((text) => `[${text}](page.md)`),
  pick(
    '![moor](m.png)',
    '&amp;',
    '\\*',
    '[tarn][def]',
    '<https://example.org/a_b>',
    '{nope}`x`',
    '|x|',
    '{{ page.title }}',
  ),
  pick(':nope[*a*]', ':nope:`a`', 'a|b', '_see `code`_', '{a}', ':-)'),
)

const role = oneof(
  tuple(pick('strike', 'sup', 'kbd', 'code', 'abbr', 'menuselection', 'samp', 'math', 'loud'), words).chain(
    ([role, text]) => pick(`:${role}[${text}]`, `:${role}:\`${text}\``, `{${role}}\`${text}\``),
  ),
  plainInline.map((text) => `:ins[${text} :sub[2]]{.new}`),
  tuple(pick('ref', 'numref', 'eq', 'target'), name).chain(([role, to]) =>
    pick(`:${role}[${to}]`, `:${role}:\`${to}\``, `{${role}}\`here <${to}>\``),
  ),
  name.chain((to) => pick(`\`${to}\`_`, `\`text <${to}_>\`_`, `\\eqref{${to}}`)),
  id.chain((to) => pick(`[](#${to})`, `[text](#${to})`)),
  pick(
    '|v|',
    '{{ v }}',
    ':var[v]',
    '|own|',
    '|v|_',
    'H\\ :sub:`2`\\ O',
    '[d](/{{v}}/)',
    '![|v|](m.png)',
    ':pep:`8`',
  ),
)

function blocks(inline, withMarkup, more = () => []) {
  const line = joined(inline, ' ', 3).map((text) => `The ${text}`)
  return fc.letrec((tie) => {
    const body = joined(tie('block'), '\n\n', 2)
    const plain = [
      joined(line, '\n', 2),
      tuple(pick('#', '##', '###'), line).map(([hashes, text]) => `${hashes} ${text}`),
      line.map((text) => `${text}\n===`),
      pick('+ a\n+ b', '+ a\n\n+ b', '+ a\n  + b\n  + c\n+ d', '+ > a\n+ b', '+ > a\n\n+ b').map(
        (list) => `${list}\n\nEnd`,
      ),
      pick(
        '***',
        '```js\n:::\n{{ v }}\n```',
        '[def]: /defined',
        '~~~\n.. note:: x\n~~~',
        '.. so on',
        '```{nope}\nx\n```',
      ),
    ]
    const nesting = [
      body.map((text) => prefixed(text, '> ', '> ')),
      tuple(pick('- ', '1. '), line, body).map(([mark, first, rest]) =>
        prefixed(`${first}\n\n${rest}\n\nEnd`, mark, ' '.repeat(mark.length)),
      ),
    ]
    const leaves = withMarkup ? [...plain, ...leafMarkup(line)] : plain
    const all = withMarkup ? [...nesting, container(body, line), ...more(body, line)] : nesting
    return { block: oneof({ maxDepth: 3 }, oneof(...leaves), oneof(...leaves), oneof(...all)) }
  }).block
}

function leafMarkup(line) {
  return [
    tuple(line, id).chain(([text, own]) => pick(`## ${text} {#${own}}`, `# ${text} {/* #${own} */}`)),
    name.chain((label) =>
      pick(`(${label})=`, `.. _${label}:`, `::target[${label}]`, `.. _${label}: https://example.org/`),
    ),
    name.chain((label) =>
      pick(
        `$$a < b$$ (${label})`,
        `.. math::\n   :label: ${label}\n\n   x_1`,
        `\\begin{align}\na \\label{${label}} \\\\\nb\n\\end{align}`,
      ),
    ),
    tuple(name, line).chain(([label, text]) =>
      pick(
        `.. figure:: m.png\n   :name: ${label}\n\n   ${text}`,
        `~~~{list-table} Tea\n:name: ${label}\n\n* - ${text}\n  - b\n~~~`,
        `:::code-block[js]{caption="A *b*" name="${label}"}\nlet a\n:::`,
      ),
    ),
    pick(
      '[[toc]]',
      '.. contents::',
      '::include[part.md]',
      '::sectnum',
      '.. image:: m.png',
      '.. rst-class:: wide',
    ),
    pick(
      '.. |own| replace:: *mine* |v|',
      '::role[loud(strong)]',
      '.. rubric:: Notes',
      '::define[own]{value="a :sub[b]"}',
    ),
  ]
}

/** One directive in each spelling. `options` are pairs. */
export function spelled(directive, argument, options, body) {
  const fence = (mark) =>
    mark.repeat(Math.max(2, ...(body.match(new RegExp(`${mark}+`, 'g')) ?? []).map((run) => run.length)) + 1)
  const fields = options.map(([key, value]) => `:${key}: ${value}`.trim())
  const braces = options.length > 0 ? `{${options.map(([key, value]) => `${key}="${value}"`).join(' ')}}` : ''
  const [colons, tildes] = [fence(':'), fence('~')]
  return [
    `${colons}${directive}${argument && `[${argument}]`}${braces}\n${body}\n${colons}`,
    [`${tildes}{${directive}} ${argument}`.trim(), ...fields, '', body, tildes].join('\n'),
    [`.. ${directive}:: ${argument}`.trim(), ...fields.map(indented), '', indented(body)].join('\n'),
  ]
}

function container(body, line) {
  return tuple(pick('note', 'tip', 'container', 'epigraph', 'details'), body, line).chain(
    ([directive, text, first]) => {
      const inner = `${first}\n\n${text}`
      const tildes = '~'.repeat(Math.max(2, ...(inner.match(/~+/g) ?? []).map((run) => run.length)) + 1)
      return pick(
        `:::${directive}\n${inner}\n:::`,
        `:::{${directive}}\n:class: wide\n\n${inner}\n:::`,
        `${tildes}{${directive}}\n${inner}\n${tildes}`,
        `.. ${directive}::\n\n${indented(inner)}`,
      )
    },
  )
}

const page = (block) =>
  joined(block, '\n\nText.\n\n', 3).chain((first) =>
    joined(block, '\n\n', 3).map((rest) => `${first}\n\n${rest}\n`),
  )

/** Pages with none of our markup, though with much that looks like it. */
export const plainPage = page(blocks(plainInline, false))

/** Pages in which every fence is closed and every body indented. */
export const wellFormedPage = page(blocks(oneof(plainInline, role), true))

const splinter = pick(
  ...[
    '\n',
    '\r\n',
    '\t',
    '    ',
    '> ',
    '- ',
    ':::',
    '```',
    '`',
    '[',
    ']',
    '{',
    '}',
    '|',
    '$$',
    '\\',
    '_',
    '*',
    '\0',
    '#',
    '"',
  ],
  ...[
    '<script>a()</script>',
    '{onclick="a()"}',
    ' <javascript:a()>',
    '(javascript:a())',
    '{{ bad }}',
    '[x]({{bad}})',
    '[^n]',
  ],
  ...[
    '\n:target: javascript:a()\n',
    '\n.. _one: javascript:a()\n',
    '\n.. raw:: html\n\n   <script>\n',
    '\n[^n]: Note\n',
    '\n|-|-|\n',
  ],
)

/** Pages with pieces cut out and splinters put in. */
export const damaged = (pages) =>
  tuple(pages, array(tuple(fc.nat(999), fc.nat(4), splinter), { minLength: 1, maxLength: 8 })).map(
    ([text, injuries]) =>
      injuries.reduce((hurt, [share, cut, added]) => {
        const at = Math.floor((hurt.length * share) / 1000)
        return hurt.slice(0, at) + added + hurt.slice(at + cut)
      }, text),
  )

const featureRole = oneof(
  tuple(pick('term', 'prf:ref', 'func', 'index', 'external:ref'), name).chain(([role, to]) =>
    pick(`:${role}:\`${to}\``, `{${role}}\`here <${to}>\``),
  ),
  id.chain((to) => pick(`[*a*](project:#${to})`, `<project:#${to}>`, `<inv:#${to}>`, `[a](path:${to}.txt)`)),
)

function featureBlocks(body, line) {
  const inAnySpelling = (parts) => parts.chain((each) => pick(...spelled(...each)))
  const fixed = fc.constant
  const text = tuple(line, body).map((both) => both.join('\n\n'))
  const labelled = name.chain((label) => pick([], [['label', label]], [['name', label]]))
  const tab = inAnySpelling(tuple(pick('tab', 'tab-item', 'group-tab'), words, fixed([]), text))
  const tabs = joined(tab, '\n\n', 2)
  const link = pick(
    [],
    [['link', 'page.html']],
    [
      ['link', 'one'],
      ['link-type', 'ref'],
    ],
  )
  const card = inAnySpelling(
    tuple(
      fixed('card'),
      words,
      link,
      line.map((each) => `${each}\n^^^\nMain\n+++\nFoot`),
    ),
  )
  return [
    tabs,
    inAnySpelling(tuple(pick('tab-set', 'tabs'), fixed(''), fixed([]), tabs)),
    inAnySpelling(tuple(pick('theorem', 'exercise', 'solution'), name, labelled, text)),
    inAnySpelling(tuple(pick('dropdown', 'only'), pick('html', 'latex'), fixed([]), text)),
    inAnySpelling(tuple(fixed('grid'), fixed('2'), fixed([]), card)),
    text.map((each) => `~~~{solution-start} one\n~~~\n\n${each}\n\n~~~{solution-end}\n~~~`),
    inAnySpelling(
      tuple(
        fixed('glossary'),
        fixed(''),
        fixed([]),
        tuple(name, line).map((both) => both.join('\n  ')),
      ),
    ),
    inAnySpelling(
      tuple(
        pick('parsed-literal', 'line-block', 'pull-quote', 'doctest', 'code-cell', 'eval-rst'),
        fixed(''),
        fixed([]),
        line,
      ),
    ),
    inAnySpelling(
      tuple(
        fixed('csv-table'),
        words,
        labelled,
        line.map((each) => `a, "${each.replaceAll('"', '""')}"`),
      ),
    ),
    inAnySpelling(
      tuple(
        fixed('figure-md'),
        name,
        fixed([]),
        line.map((each) => `![a](m.png)\n\n${each}`),
      ),
    ),
    pick('% A comment', '+++'),
  ]
}

/** Well-formed pages that have the markup of the optional features too. */
export const featurePage = page(blocks(oneof(plainInline, role, featureRole), true, featureBlocks))
