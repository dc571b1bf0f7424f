export { equations } from './feature.js'
export { math } from './math.js'
export { equationDefaults, equationSequences } from './options.js'
