export type { Heading, HeadingAttribute, HeadingPart, HeadingReader } from './reader.js'
export { createSlugger, slug, styleNames } from './slugger.js'
export type { CustomStyle, Slugger, SluggerOptions, Style, StyleName } from './types.js'
