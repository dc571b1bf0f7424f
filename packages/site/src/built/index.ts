export { indexBuilt } from './anchor-index.js'
export { type CheckedBuild, checkBuilt } from './check-built.js'
export { BuiltFolder } from './folder.js'
