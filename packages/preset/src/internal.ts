// What the adapters and the site package need beyond index.ts. None of this is a promise to users.
export { createEngine } from './engine.js'
export type {} from './option-types.js'
export * from './plugins.js'
export { PROFILE_NAMES } from './site-options.js'
export { validateConfig } from './validate.js'
