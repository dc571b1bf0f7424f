import { expect, test } from 'vitest'
import { additionsOf } from '../src/starlight/components.js'

function additions(markup, files, code = '') {
  const page = { file: 'page.mdx', code: `import A from 'A.astro'\n${code}`, markup }
  return additionsOf(page, (specifier) => specifier, { read: (file) => files[file] })
}

const astro = (code, markup) => `---\n${code}\n---\n${markup}`
const SPREADS = astro('const { label, ...rest } = Astro.props', '<div {...rest}>{label}</div>')
const SHOWS_HTML = astro('const { text } = Astro.props', '<p set:html={text} />')
const LIST = astro(
  "import { isOpen } from 'state'\nimport Icon from '../starlight/user-components/Icon.astro'",
  '<ul hidden={isOpen(1)}>{Astro.props.items.map((item) => <a {...item.attrs}><Icon /></a>)}</ul>',
)

test.each([
  ['passes on attributes, and is given no id', '<A class="a" />', SPREADS],
  ['shows the HTML that it is given', '<A text="<b>New</b>" />', SHOWS_HTML],
  ['passes on parts of a list', "<A items={[{ attrs: { rel: 'me' } }]} />", LIST],
  ['has ids only in a script', '<A />', '<p /><script>show({ ...all }, <a id={x} />)</script>'],
])("knows a page's ids where a component %s", (_, markup, component) => {
  expect(additions(markup, { 'A.astro': component })).toEqual({ partials: [], ids: [] })
})

test.each([
  ['computes an id', '<A />', '<h2 id={slug}>T</h2>'],
  ['is given an id among its data', "<A items={[{ attrs: { id: 'x' } }]} />", LIST],
  ['is given HTML with an id', `<A text="<b id='x'>New</b>" />`, SHOWS_HTML],
  ['is given imported data', '<A items={items} />', LIST, "import items from './items.json'"],
  ['loads what it passes on', '<A />', astro('const all = await load()', '<p {...all} />')],
  ['imports what it passes on', '<A />', astro("import { ALL } from 'all'", '<p {...ALL} />')],
  ['makes HTML', '<A />', astro('const html = render(Astro.props.text)', '<p set:html={html} />')],
  ['shows one that cannot be read', '<A />', astro("import B from 'b'", '<B />')],
])("doubts a page's ids where a component %s", (_, markup, component, code) => {
  expect(additions(markup, { 'A.astro': component }, code).unknown).toBeDefined()
})

test('follows ids and data through a component that another shows', () => {
  const outer = (code) => astro(`import B from 'B.astro'\n${code}`, '<p id="outer"><B items={items} /></p>')
  const files = (code) => ({ 'A.astro': outer(code), 'B.astro': LIST })
  expect(additions('<A />', files('const items = []'))).toEqual({ partials: [], ids: ['outer'] })
  expect(additions('<A />', files('const items = await load()')).unknown).toBe('B')
})

test('doubts a component that an index only hands on', () => {
  const files = { 'index.ts': "export { default as B } from './B.astro'" }
  expect(additions('<B />', files, "import { B } from 'index.ts'").unknown).toBe('B')
})
