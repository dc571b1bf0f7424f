import { withMarkmoor } from 'markmoor/docusaurus'

export default withMarkmoor({
  title: 'Markmoor in Docusaurus',
  url: 'https://example.org',
  baseUrl: '/',
  onBrokenAnchors: 'throw',
  future: { v4: true, faster: true },
  presets: [['classic', { docs: { routeBasePath: '/' } }]],
})
