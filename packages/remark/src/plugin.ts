import type { Root } from 'mdast'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import type { Processor, Plugin as UnifiedPlugin } from 'unified'
import type { VFile } from 'vfile'
import { type Engine, type Options, type PageOptions, type Results, type Syntax, settledText } from '#core'
import { type Attach, createEngine } from '#preset'
import { prefixFootnotes } from './footnotes.js'
import { isDocusaurus } from './generators/docusaurus.js'
import { dropHandledMessages } from './messages.js'
import { setupOf } from './paths.js'
import { extensionsOf, withOurSyntax } from './read/extensions.js'
import { ParseState } from './read/parse-state.js'
import { setupBehind } from './sanitiser-prefix.js'
import { stringifyGuard } from './stringify-guard.js'
import { transform } from './transform.js'
import type { Parsers } from './tree/run.js'

declare module 'vfile' {
  interface DataMap {
    /** The page's own options before it is processed, and its results after. */
    markmoor: Partial<Results> & Omit<PageOptions, 'toc'>
  }
}

/** A remark plugin. */
export type Plugin = UnifiedPlugin<[(Options | null | undefined)?], Root>

/** What all of our plugins on one processor share. */
interface Pipeline {
  readonly engine: Engine
  readonly parsers: Parsers
  hasTransformer: boolean
  toMarkdown?: (syntax: Syntax) => ToMarkdownExtension
}

const pipelines = new WeakMap<object, Pipeline>()

/** Makes a plugin of some features. The first such plugin of a processor does the work of all. */
export function createPlugin(attach: Attach, parsers: Parsers = {}): Plugin {
  return function (options) {
    const pipeline = join(this, attach, options)
    Object.assign(pipeline.parsers, parsers)
    if (pipeline.hasTransformer) return undefined
    pipeline.hasTransformer = true
    prefixFootnotes(this)
    return (tree, file) =>
      transform(tree, file, setupBehind(this, pipeline.engine, file), extensionsOf(this), pipeline.parsers)
  }
}

/** Makes a plugin that reads and writes the markup of some features. */
export function createSyntaxPlugin(attach: Attach, toMarkdown: Pipeline['toMarkdown']): Plugin {
  return function (options) {
    join(this, attach, options).toMarkdown = toMarkdown
  }
}

function join(processor: Processor, attach: Attach, options: Options | null | undefined): Pipeline {
  const pipeline = pipelines.get(processor) ?? { engine: createEngine(), parsers: {}, hasTransformer: false }
  attach(pipeline.engine, options ?? undefined)
  pipelines.set(processor, pipeline)
  processor.use(attachLast)
  return pipeline
}

/** Wraps the parser and adds our writers. This plugin is attached after all others, so their order does not matter. */
function attachLast(this: Processor): (tree: { type: string }, file: VFile) => undefined {
  const pipeline = pipelines.get(this) as Pipeline
  const { parser } = this
  if (parser) {
    // A micromark extension is not told the file, on whose path the syntax in force depends.
    this.parser = (written, file) => {
      const { syntax } = setupOf(pipeline.engine, file)
      const text = settledText(written, syntax)
      const parseState = new ParseState(text, syntax)
      parseState.takesUnknownRoles = !pipeline.hasTransformer
      parseState.hasEscapedIds = isDocusaurus(file) || file.extname?.toLowerCase() === '.mdx'
      return withOurSyntax(this, parseState, () => parser.call(this, text, file))
    }
  }
  const data: { toMarkdownExtensions?: unknown[] } & object = this.data()
  const writers = [...(data.toMarkdownExtensions ?? [])]
  if (pipeline.toMarkdown) writers.push(pipeline.toMarkdown(pipeline.engine.setupFor(undefined).syntax))
  if (pipeline.hasTransformer) writers.push(stringifyGuard(pipeline.toMarkdown !== undefined))
  data.toMarkdownExtensions = writers
  return dropHandledMessages
}
