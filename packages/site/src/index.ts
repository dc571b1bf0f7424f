export { loadConfig } from './config.js'
export { fileReader } from './files/file-reader.js'
export { type IndexOptions, indexSite } from './site-index.js'
