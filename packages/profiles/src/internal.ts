// What the command line, the mending and the integrations need of the profiles. None of this is a promise to users.
export { BUILT_IN } from './built-in.js'
export {
  contentKindOf,
  DOCUSAURUS_BOXES,
  type DocusaurusBuild,
  docusaurusBuild,
  isClassicPreset,
} from './docusaurus/for-integration.js'
export { FOLDER_ALIAS, LINK_ROOT, PULLED_PATHS, type PulledPath } from './shared/pulled-paths.js'
export * from './starlight/for-integration.js'
export { vitePressLines } from './vitepress/includes.js'
