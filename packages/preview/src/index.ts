// What the command line and the integrations need to render pages. None of this is a promise to users.
export { redirectPage } from './layout.js'
export type { Entry } from './navigation.js'
export { Output } from './output.js'
export { writePreview } from './preview.js'
export { renderPage } from './render-page.js'
export { type RenderedPage, RenderedSite } from './rendered-site.js'
