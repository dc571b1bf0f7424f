import { anchors } from '#anchors'
import { type Engine, type Feature, markupRunner } from '#core'
import { captionSequences, directives } from '#directives'
import { equationSequences, equations } from '#equations'
import { references } from '#references'
import { roles } from '#roles'
import { substitutions } from '#substitutions'

/** Adds one plugin, with the options that it was given, to a pipeline's engine. Throws on a fault in them. */
export type Attach = (engine: Engine, options: unknown) => void

function addWithMarkup(engine: Engine, options: unknown, ...features: Feature[]): void {
  engine.add([allSequences, ...features], options, markupRunner)
}

/** A site's own directive, or a reference to another page, may need a kind of number whose plugin is absent. */
const allSequences: Feature = {
  name: 'sequences',
  options: {},
  setup: (_, settings) => ({ sequences: { ...captionSequences(settings), ...equationSequences(settings) } }),
}

/** The `anchors` plugin, which needs no roles and no directives. */
export const attachAnchors: Attach = (engine, options) => engine.add([anchors], options)

/** The `roles` plugin. */
export const attachRoles: Attach = (engine, options) => addWithMarkup(engine, options, roles)

/** The `directives` plugin. */
export const attachDirectives: Attach = (engine, options) => addWithMarkup(engine, options, directives)

/** The `substitutions` plugin. */
export const attachSubstitutions: Attach = (engine, options) => addWithMarkup(engine, options, substitutions)

/** The `references` plugin. */
export const attachReferences: Attach = (engine, options) => addWithMarkup(engine, options, references)

/** The `equations` plugin. */
export const attachEquations: Attach = (engine, options) => addWithMarkup(engine, options, equations)

/** All six plugins. */
export const attachAll: Attach = (engine, options) =>
  addWithMarkup(engine, options, anchors, roles, directives, substitutions, references, equations)
