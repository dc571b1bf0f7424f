export { equations } from './feature.js'
export { equationDefaults, equationSequences } from './options.js'
