import {
  attachAll,
  attachAnchors,
  attachDirectives,
  attachEquations,
  attachReferences,
  attachRoles,
  attachSubstitutions,
} from '#preset'
import { parseHtml } from './parse-html.js'
import { parseYaml } from './parse-yaml.js'
import { createPlugin, createSyntaxPlugin, type Plugin } from './plugin.js'
import { toMarkdown } from './to-markdown.js'

/** All six plugins in one: `.use(markmoor, options)`. The results are in `file.data.markmoor`. */
export const markmoor: Plugin = /* @__PURE__ */ createPlugin(attachAll, { parseHtml, parseYaml })

/** Heading ids, labels, permalinks, the table of contents, and the check of in-page links. */
export const anchors: Plugin = /* @__PURE__ */ createPlugin(attachAnchors)

/** The built-in roles, and those of the `roles` option. */
export const roles: Plugin = /* @__PURE__ */ createPlugin(attachRoles)

/** The built-in directives, `include` among them, and those of the `directives` option. */
export const directives: Plugin = /* @__PURE__ */ createPlugin(attachDirectives)

/** Substitutions from the options, the front matter and the page. */
export const substitutions: Plugin = /* @__PURE__ */ createPlugin(attachSubstitutions, { parseYaml })

/** Cross-references, named links and section numbers. */
export const references: Plugin = /* @__PURE__ */ createPlugin(attachReferences)

/** Math, with numbered equations. */
export const equations: Plugin = /* @__PURE__ */ createPlugin(attachEquations, { parseHtml })

/** Reads the markup of all six plugins and runs none of it, so that remark-stringify can write it back. */
export const syntax: Plugin = /* @__PURE__ */ createSyntaxPlugin(attachAll, toMarkdown)
