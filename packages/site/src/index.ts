// What `markmoor/site` exports, but for what needs the built-in profiles.
export type { WrittenToctree } from '#core'
export type { OutlineItem } from './books/outline.js'
export type { BookRules, OtherPage } from './books/rules.js'
export { loadConfig } from './config/load.js'
export { fileReader } from './files/file-reader.js'
export type { IndexOptions } from './indexing/index-options.js'
export type { FrontMatter } from './pages/front-matter.js'
export type { ConfigValue } from './placed/config-value.js'
export { defineProfile, type ProfileSpec } from './profile/define-profile.js'
export type { IdForm, IdWriting, LooseHeading, Pinning, UnsureMarkup } from './profile/id-writing.js'
export type { PageReading, PageText, PageTokens, SourceLine, WrittenLink } from './profile/page-reading.js'
export type {
  Assumption,
  GeneratorSite,
  LabelScope,
  LinkToFollow,
  NavigationEntry,
  Profile,
  RedirectWriting,
  Route,
  Served,
  ServedPage,
  Sign,
  SiteContext,
  Topic,
} from './profile/questions.js'
export * as profileTools from './profile/tools.js'
