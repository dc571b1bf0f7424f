import { withMarkmoor } from 'markmoor/docusaurus'

export default withMarkmoor({
  title: 'Markmoor in Docusaurus',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenAnchors: 'throw',
  presets: [['classic', { docs: { routeBasePath: '/' } }]],
})
