// Each of these adds its options to the core's types, in a program that has loaded it.
export type {} from '#anchors'
export type {} from '#directives'
export type {} from '#equations'
export type {} from '#references'
export type {} from '#roles'
export type {} from '#substitutions'
export type {} from './site-options.js'
