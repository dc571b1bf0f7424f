export type { Heading, HeadingAttribute, HeadingPart, HeadingReader } from './reader.js'
export { styleNames } from './rules.js'
export { createSlugger, slug } from './slugger.js'
export type { CustomStyle, Slugger, SluggerOptions, Style, StyleName } from './types.js'
