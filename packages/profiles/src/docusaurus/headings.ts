// How Docusaurus makes the id of a heading.
import { type CustomStyle, createSlugger, type Heading } from '#slug'

/** `:name`, which remark-directive takes for a directive. */
const TEXT_DIRECTIVE = /(?<!:):[a-z][\w-]*(?<![-_])(?![\w:-])/gi

/** github-slugger's ids, from a heading's words and alt texts, less the names of directives. */
export function docusaurusStyle(keepCase: boolean): CustomStyle {
  const slugger = createSlugger({ style: { name: 'github-slugger', keepCase } })
  return { slug: (text) => slugger.peek(text), read }
}

function read({ parts, source }: Heading): string {
  const ifEscaped = (directive: string) => (source.includes(`\\${directive}`) ? directive : '')
  let text = ''
  for (const { kind, value } of parts) {
    if (kind === 'text') text += value.replace(TEXT_DIRECTIVE, ifEscaped)
    else if (kind === 'emoji') text += `:${value}:`
    else if (kind !== 'html' && kind !== 'footnote') text += value
  }
  return text
}
