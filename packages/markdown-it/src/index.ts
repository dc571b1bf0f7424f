export { ids } from '#ids/markdown-it'

export type { Plugin } from './plugin-type.js'
export {
  anchors,
  directives,
  equations,
  markmoor as default,
  references,
  roles,
  substitutions,
} from './plugins.js'
