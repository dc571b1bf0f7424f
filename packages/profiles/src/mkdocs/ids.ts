// How ids are written for Python-Markdown.
import type { LooseHeading, Pinning } from '#site/public'

/** Why a site without `attr_list` cannot be pinned. */
export const NO_ATTR_LIST = 'MkDocs would show the id as words. Add attr_list to its markdown_extensions.'

/** What Python-Markdown and its usual extensions may make of a heading. */
export const PYTHON_PINNING: Required<Pick<Pinning, 'unsureMarkup' | 'doubt' | 'respell'>> = {
  unsureMarkup: [
    { pattern: /(?<!\w):[a-z+][\w+-]*:|:\d+:(?!\d)/g, name: 'an emoji' },
    { pattern: /\((?:c|r|tm)\)|\b(?:1\/[2458]|3\/4|c\/o)\b/g, name: 'a symbol' },
  ],
  doubt: ({ markdown }, line) =>
    /^(?: {4})* {1,3}#/.test(line) || markdown.includes('\n')
      ? 'Python-Markdown may not take this for a heading.'
      : undefined,
  respell: numberAsPair,
}

/** PyMdown's magiclink makes a link to an issue of `#2021`, before attr_list can see it. */
function numberAsPair(written: string, { id }: LooseHeading): string {
  return /^\d+\b/.test(id) ? written.replace(/(?<=^ ?\{:? *)#[^\s}]+/, () => `id="${id}"`) : written
}

const SNIPPET = /^\s*-+8<-+|(?<!`)\{%-? *include/
const NO_HEADINGS = /\.(?:svg|css|js|json)\b/

/** Whether a line has a snippet, or a template's `include`, of a file that may have headings. */
export function isSnippetLine(line: string): boolean {
  return SNIPPET.test(line) && !NO_HEADINGS.test(line)
}
