export { anchors } from './feature.js'
export { anchorDefaults, type Permalink, type PermalinkPlacement } from './options.js'
