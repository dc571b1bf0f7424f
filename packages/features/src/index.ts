export { glossary } from './glossary/index.js'
