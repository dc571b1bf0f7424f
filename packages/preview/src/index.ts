// What the command line needs to render pages. None of this is a promise to users.
export { writePreview } from './preview.js'
export { renderPage } from './render-page.js'
