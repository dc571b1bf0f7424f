export { roles } from './feature.js'
export { roleDefaults } from './options.js'
