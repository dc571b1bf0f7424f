import { type Directive, defineDirective, frontMatterLength, h, label, option } from '#core'
import { excerpt, excerptOptions } from './excerpt.js'
import { joinLines, linesOf } from './lines.js'
import { listing, listingOptions } from './listing.js'
import { pythonObject } from './python-object.js'
import { definitionsFor, sectionOf } from './section.js'

/** Another file's Markdown or, with `literal` or `code`, its text as code. */
export const include: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: {
    ...excerptOptions,
    ...listingOptions,
    section: option.string,
    'heading-offset': option.integer,
    literal: option.flag,
    code: option.string,
    // Addresses are always rebased. These are taken so that pages written for MyST give no message.
    'relative-images': option.flag,
    'relative-docs': option.string,
  },
  declare({ args: [path], options }, context) {
    const file = context.resolvePath(option.path(path))
    const source = context.readFile(file)
    const all = linesOf(source)
    const skipped = frontMatterLength(source)
    const { section } = options
    const part = section === undefined ? all : sectionOf(all.slice(skipped), section, context)
    const lines = excerpt(part, options, 'text', context)
    if (options.literal || options.code !== undefined) return lines
    const kept = lines.filter(({ number }) => number > skipped)
    if (section !== undefined) kept.push(...definitionsFor(kept, all))
    const isWhole = lines.length >= all.length
    return context.readBlocks(joinLines(kept), {
      file,
      line: isWhole ? skipped + 1 : kept.map(({ number }) => number),
      rebase: true,
      headingOffset: options['heading-offset'] ?? 0,
    })
  },
  run({ options, declared }, context) {
    if (Array.isArray(declared)) return listing(declared, options.code, options, context)
    const { name, class: classes } = options
    const content = classes ? h('div', { class: classes }, declared()) : declared()
    return [name !== undefined && label({ name }), content]
  },
})

/** Another file's text as code. */
export const literalinclude: Directive = defineDirective({
  arguments: { required: 1, spaces: true },
  options: {
    ...excerptOptions,
    ...listingOptions,
    language: option.string,
    pyobject: option.string,
    'lineno-match': option.flag,
    prepend: option.string,
    append: option.string,
  },
  run({ args: [path], options }, context) {
    const source = context.readFile(context.resolvePath(option.path(path)))
    const { pyobject } = options
    const part =
      pyobject === undefined
        ? linesOf(source)
        : (pythonObject(source, pyobject) ??
          context.fail('include-failed', `The file has no class or function "${pyobject}".`))
    const lines = excerpt(part, options, 'line', context)
    const before = linesOf(options.prepend ?? '')
    const first = options['lineno-match'] ? lines[0]?.number : undefined
    return listing(
      [...before, ...lines, ...linesOf(options.append ?? '')],
      options.language,
      {
        ...options,
        ...(options.caption === '' && { caption: path.replace(/[!-/:-@[-`{-~]/g, '\\$&') }),
        ...(first !== undefined && { 'lineno-start': Math.max(0, first - before.length) }),
      },
      context,
    )
  },
})
