export { profiles } from './built-in.js'
