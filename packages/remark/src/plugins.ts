import { anchors as anchorsFeature } from '#anchors'
import type { Feature } from '#core'
import { directives as directivesFeature } from '#directives'
import { equations as equationsFeature } from '#equations'
import { references as referencesFeature } from '#references'
import { roles as rolesFeature } from '#roles'
import { substitutions as substitutionsFeature } from '#substitutions'
import { parseHtml } from './parse-html.js'
import { parseYaml } from './parse-yaml.js'
import { createPlugin, createSyntaxPlugin, type Plugin } from './plugin.js'
import { toMarkdown } from './to-markdown.js'

const allFeatures: readonly Feature[] = [
  anchorsFeature,
  rolesFeature,
  directivesFeature,
  substitutionsFeature,
  referencesFeature,
  equationsFeature,
]

/** All six plugins in one: `.use(markmoor, options)`. The results are in `file.data.markmoor`. */
export const markmoor: Plugin = /* @__PURE__ */ createPlugin(allFeatures, { parseHtml, parseYaml })

/** Heading ids, labels, permalinks, the table of contents, and the check of in-page links. */
export const anchors: Plugin = /* @__PURE__ */ createPlugin([anchorsFeature])

/** The built-in roles, and those of the `roles` option. */
export const roles: Plugin = /* @__PURE__ */ createPlugin([rolesFeature])

/** The built-in directives, `include` among them, and those of the `directives` option. */
export const directives: Plugin = /* @__PURE__ */ createPlugin([directivesFeature])

/** Substitutions from the options, the front matter and the page. */
export const substitutions: Plugin = /* @__PURE__ */ createPlugin([substitutionsFeature], { parseYaml })

/** Cross-references, named links and section numbers. */
export const references: Plugin = /* @__PURE__ */ createPlugin([referencesFeature])

/** Math, with numbered equations. */
export const equations: Plugin = /* @__PURE__ */ createPlugin([equationsFeature], { parseHtml })

/** Reads the markup of all six plugins and runs none of it, so that remark-stringify can write it back. */
export const syntax: Plugin = /* @__PURE__ */ createSyntaxPlugin(allFeatures, toMarkdown)
