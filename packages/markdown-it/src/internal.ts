// What the site package needs beyond index.ts. None of this is a promise to users.
export * from './index.js'
export { createPlugin } from './plugin.js'
export { allFeatures, markmoor as default } from './plugins.js'
