// `{.glossary}` above a definition list makes its terms those of a glossary.
import { type Directive, defineDirective, label, type Rule, rule } from '#markmoor'
import { ATTRIBUTE_LINE, readAttributes } from './attributes.js'

/** The name of the directive that the rule calls. */
export const GLOSSARY_LIST = 'glossary list'

/** Longer than any in a definition. */
const FENCE = '~~~~~~~~~~~~'

const DEFINITION = /^ {0,2}[:~][ \t]/

/** What starts another block, and so is no term. */
const OTHER_BLOCK = /^(?:#|[`~:]{3}|[-+*] |\d+[.)] |[<>%]|\$\$|\(.*\)=|\[.*\]:|\{[#.]|[-*_+]{3})/

/**
 * Only the line below a term tells it from a paragraph, and a rule cannot look ahead.
 * So this takes the paragraph after the list too, and the directive gives it back.
 */
export const glossaryListRule: Rule = /* @__PURE__ */ rule.block({
  starts: '{',
  hint: /\.glossary\b/,
  open(first, syntax) {
    const [, written = ''] = ATTRIBUTE_LINE.exec(first) ?? []
    if (!readAttributes(written).classes.includes('glossary') || !syntax.directive('glossary'))
      return undefined
    let place: 'term' | 'below term' | 'definition' | 'between' = 'between'
    return {
      next(line) {
        if (!line.trim()) place = place === 'term' || place === 'below term' ? 'below term' : 'between'
        else if (DEFINITION.test(line)) place = 'definition'
        else if (place === 'below term' || OTHER_BLOCK.test(line)) return 'outside'
        else if (place === 'between') place = /^\S/.test(line) ? 'term' : 'definition'
        return 'inside'
      },
      finish: ([, ...lines]) => ({
        name: GLOSSARY_LIST,
        spelling: 'marker',
        argument: written,
        text: lines.join('\n'),
        textLine: 1,
      }),
    }
  },
})

/** Hands the list to `glossary`, and shows what follows it. */
export const glossaryList: Directive = /* @__PURE__ */ defineDirective({
  arguments: { required: 1, spaces: true },
  body: 'verbatim',
  run({ args: [written], body, bodyLine }, { parseBlocks }) {
    const { name, classes } = readAttributes(written)
    const lines = body.split('\n')
    const last = lines.findLastIndex((line) => DEFINITION.test(line))
    if (last < 0) return [label({ name, classes }), body && parseBlocks(body, { line: bodyLine })]
    const after = lines.findIndex(
      (line, index) => index > last && /^\S/.test(line) && !lines[index - 1]?.trim(),
    )
    const rest = after < 0 ? [] : lines.splice(after)
    // A line that is not indented goes on with the definition above it, unless it is a term.
    const isTerm = (index: number) =>
      DEFINITION.test(lines.slice(index + 1, index + 3).find((line) => line.trim()) ?? '') &&
      !lines[index - 1]?.trim()
    const list = lines.map((line, index) =>
      DEFINITION.test(line) || !/^\S/.test(line) || isTerm(index) ? line : `  ${line}`,
    )
    return [
      label({ name, classes }),
      parseBlocks([`${FENCE}{glossary}`, ...list, FENCE].join('\n'), { line: bodyLine - 1 }),
      rest.length > 0 && parseBlocks(rest.join('\n'), { line: bodyLine + after }),
    ]
  },
})
