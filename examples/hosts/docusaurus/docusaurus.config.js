import markmoor from 'markmoor/remark'
import rehypeKatex from 'rehype-katex'

// `tip: false` leaves `:::tip` to Docusaurus' own component.
const options = { style: 'python-markdown', directives: { tip: false } }

const docs = {
  routeBasePath: '/',
  beforeDefaultRemarkPlugins: [[markmoor, options]],
  rehypePlugins: [rehypeKatex],
}

const customCss = [require.resolve('katex/dist/katex.min.css'), require.resolve('markmoor/style.css')]

export default {
  title: 'Markmoor in Docusaurus',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenAnchors: 'throw',
  plugins: [['@docusaurus/plugin-content-docs', docs]],
  themes: [['@docusaurus/theme-classic', { customCss }]],
}
