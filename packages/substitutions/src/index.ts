export { substitutions } from './feature.js'
export { type SubstitutionValue, substitutionDefaults } from './options.js'
