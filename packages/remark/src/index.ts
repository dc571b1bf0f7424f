export { ids } from '#ids/remark'
export type { Plugin } from './plugin.js'
export {
  anchors,
  directives,
  equations,
  markmoor as default,
  references,
  roles,
  substitutions,
  syntax,
} from './plugins.js'
export { sanitizeSchema } from './sanitize.js'
