// What the site package needs beyond index.ts. None of this is a promise to users.
export * from './index.js'
export { createPlugin } from './plugin.js'
export { markmoor as default } from './plugins.js'
export { runOf } from './run.js'
export { DIRECTIVE_CLOSE, DIRECTIVE_OPEN } from './tokens.js'
