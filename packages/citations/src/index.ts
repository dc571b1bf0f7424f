export { citations } from './feature.js'
export type { CitationOptions } from './options.js'
