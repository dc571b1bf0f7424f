import {
  type BlockCall,
  type BlockReader,
  type Directive,
  indentedBlock,
  splitRstDirective,
  type WrittenOption,
} from '#core'

const HEAD = /^\.\. +\|([^\s|][^|]*)\|[ \t]+(replace|image|unicode|date|raw) ?::(?:[ \t]+|$)/i

/** How docutils splits `image`, `unicode` and `raw`: an argument, options, and perhaps a body. */
const SHAPE: Directive = { arguments: { required: 1, spaces: true }, body: 'verbatim', run: () => undefined }

/** `.. |name| replace:: text`, and the same with `image`, `unicode`, `date` and `raw`. */
export const rstDefinition: BlockReader = {
  starts: '.',
  hint: /\.\. +\|/,
  indented: true,
  open(line, syntax) {
    const [head, name = '', kind = ''] = HEAD.exec(line) ?? []
    if (!head || !syntax.directive('define')) return undefined
    return indentedBlock(
      (lines): BlockCall => ({
        name: 'define',
        spelling: 'rst',
        argument: name,
        ...read(kind.toLowerCase(), lines, head.length),
      }),
    )
  },
}

function read(kind: string, lines: string[], start: number): Partial<BlockCall> {
  const written = (name: string, value: string): WrittenOption => ({ name, value, line: 0 })
  if (kind === 'replace' || kind === 'date') {
    const text = lines.map((line, index) => line.slice(index === 0 ? start : 0).trim()).filter(Boolean)
    return { options: [written(kind === 'date' ? kind : 'value', text.join('\n'))] }
  }
  const { argument, options, text, textLine } = splitRstDirective(kind, SHAPE, lines, start).call
  return kind === 'raw'
    ? { options: [written('format', argument), written('raw', text), ...options] }
    : { options: [written(kind, argument), ...options], text, textLine }
}
