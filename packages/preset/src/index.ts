// The `markmoor` entry: the core's public names, with the options of all six plugins in their types.
export type { Permalink, PermalinkPlacement } from '#anchors'
export * from '#core/public'
export { math } from '#equations'
export type { SubstitutionValue } from '#substitutions'
export type {} from './option-types.js'
