export { references } from './feature.js'
