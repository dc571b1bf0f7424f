export type {
  Config,
  IdSyntax,
  Limits,
  Options,
  Override,
  PageOptions,
  Permalink,
  PermalinkPlacement,
  Spelling,
  SubstitutionValue,
  TocOptions,
} from './config/options.js'
export { defineConfig } from './config/options.js'
export type { Settings } from './config/settings.js'
export type { Block, Content } from './content.js'
export type {
  BlockOrigin,
  Context,
  DeclareContext,
  Destination,
  FinishedPage,
  Heading,
  Origin,
  RunContext,
} from './define/contexts.js'
export type { BodyKind, Directive, DirectiveHead, DirectiveInput, DirectiveSpec } from './define/directive.js'
export { defineDirective } from './define/directive.js'
export type { OptionType, OptionTypes, OptionValues } from './define/option.js'
export { option } from './define/option.js'
export type { Role, RoleInput, RoleSpec, SimpleRole } from './define/role.js'
export { defineRole } from './define/role.js'
export type { Attributes, Element, Node, Output, Sequence, TargetSpec } from './nodes.js'
export { codeBlock, h, label, pending, rawHtml, target } from './nodes.js'
export type { Anchor, IndexedPage, Message, Results, Severity, SiteIndex, TocEntry } from './results.js'
export { splitTitle } from './syntax/title-and-target.js'
