import type { Root } from 'mdast'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import type { Processor, Plugin as UnifiedPlugin } from 'unified'
import type { VFile } from 'vfile'
import {
  ByOptions,
  type Engine,
  isRecord,
  type Options,
  type PageOptions,
  type Results,
  type Syntax,
  settledText,
} from '#core'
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

type Joined = [attach: Attach, options: unknown]

/** What all of our plugins on one processor share. */
interface Pipeline {
  /** Our plugins that have joined, each with its options. */
  readonly joined: Joined[]
  engine: Engine
  readonly parsers: Parsers
  hasTransformer: boolean
  toMarkdown?: (syntax: Syntax) => ToMarkdownExtension
}

/** react-markdown makes a new processor for each render. */
const engines = new ByOptions<Engine>()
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
  const earlier = pipelines.get(processor)
  // A copy, since the engine outlives this processor.
  const joined: Joined[] = [
    ...(earlier?.joined ?? []),
    [attach, isRecord(options) ? { ...options } : (options ?? undefined)],
  ]
  const engine = engines.get(joined.flat(), () => engineOf(joined))
  const pipeline = Object.assign(earlier ?? { parsers: {}, hasTransformer: false }, { joined, engine })
  pipelines.set(processor, pipeline)
  processor.use(attachLast)
  return pipeline
}

function engineOf(joined: readonly Joined[]): Engine {
  const engine = createEngine()
  for (const [attach, options] of joined) attach(engine, options)
  return engine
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
