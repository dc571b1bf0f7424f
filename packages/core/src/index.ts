export type { BlockOrigin, Context, Origin, RunContext } from './define/contexts.js'
export type { DeclareContext } from './define/declare-context.js'
export {
  type BodyKind,
  type Directive,
  type DirectiveHead,
  type DirectiveInput,
  type DirectiveSpec,
  defineDirective,
} from './define/directive.js'
export {
  type Definitions,
  defineFeature,
  type Feature,
  type FeatureParts,
  type FeatureSpec,
  type SequenceSpec,
} from './define/feature.js'
export { type OptionType, type OptionTypes, type OptionValues, option } from './define/option.js'
export {
  defineRole,
  type KnownRole,
  type Role,
  type RoleInput,
  type RoleSpec,
  type SimpleRole,
  type WrittenRole,
} from './define/role.js'
export type { FenceRule, Gathered, PatternRule, QuoteRule, Rule, UnknownDirective } from './define/rule.js'
export type { EditableHeading, FeatureSteps, Link } from './define/steps.js'
export { splitTitle } from './define/title-and-target.js'
export { rule } from './markup/rules/table.js'
export { type Attributes, codeBlock, h, label, pending, rawHtml, target } from './nodes/build.js'
export type { Block, Content } from './nodes/content.js'
export { textOf } from './nodes/inspect.js'
export type {
  Destination,
  Element,
  FinishedPage,
  Heading,
  Node,
  Output,
  Sequence,
  Shared,
  TargetSpec,
  WantedId,
} from './nodes/nodes.js'
export { check } from './options/check.js'
export type { Check } from './options/checks.js'
export {
  type Config,
  defineConfig,
  type IdSyntax,
  type Limits,
  type Options,
  type Override,
  type PageOptions,
  type Settings,
  type Spelling,
  type TocOptions,
} from './options/options.js'
export type {
  Anchor,
  IndexedPage,
  Message,
  Results,
  Severity,
  SiteIndex,
  TocEntry,
  UnknownName,
} from './results.js'
export type {
  BlockCall,
  BlockReader,
  BlockScanner,
  InlineReader,
  RoleCall,
  Vocabulary,
  WrittenOption,
} from './syntax/rules.js'
