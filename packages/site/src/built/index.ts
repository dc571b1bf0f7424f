export { type CheckedBuild, checkBuilt } from './check.js'
export { BuiltFolder } from './folder.js'
export { indexBuilt } from './site-index.js'
