export { directives } from './feature.js'
export { captionSequences, directiveDefaults } from './options.js'
