// What the source of one component, or the MDX of a page, tells about ids.

/** A file in its two parts. In a component of JSX, each is the whole file. */
export interface Source {
  file: string
  code: string
  markup: string
}

const IMPORT = /^\s*import\s+(?!type\b)([\w\s,{}*$]+?)\s+from\s*['"]([^'"]+)['"]/gm
const ASTRO_CODE = /^\s*---[^\S\n]*\n([\s\S]*?)^---/m
const NOT_SHOWN = /<(script|style)\b[^>]*(?<!\/)>[\s\S]*?<\/\1>|<!--[\s\S]*?-->|\{\s*\/\*[\s\S]*?\*\/\s*\}/g
const COMPONENT_FILE = /\.(?:astro|mdx?|[jt]sx|vue|svelte)$/

const WRITTEN_ID = /\sid=["']([^"']+)["']/g
const COMPUTED_ID = /\sid=[{`]|\s:id=|\{id\}|<Content\b|^export\b[^;=(]*\bfrom\s*['"]/m
const RAW_HTML = /(?:set:html|v-html|dangerouslySetInnerHTML)=(?:\{\s*([\w$]+)\s*\})?/g
const SPREAD = /\{\s*\.{3}/
/** `id` as a key of an object, or as an attribute in a string of HTML. */
const ID_AS_DATA = /[{,]\s*["']?id["']?\s*[:,}]|\.id\s*=[^=]|=\s*\{?(["'`])(?:(?!\1)[\s\S])*\sid=/
const LOADS_DATA = /\bawait\b|\bimport\.meta\b|\bAstro\.locals\b|\{[^{}]*\bfrontmatter\./
const HTML_TAG = /<[a-z][^<>]*>/g

/** Parts a component's text. Scripts, styles and comments put nothing into the built page. */
export function sourceOf(file: string, text: string): Source {
  if (!file.endsWith('.astro')) return { file, code: text, markup: text }
  const head = text.trimStart().startsWith('---') ? ASTRO_CODE.exec(text) : null
  const markup = head ? text.slice(head.index + head[0].length) : text
  return { file, code: head?.[1] ?? '', markup: markup.replace(NOT_SHOWN, '') }
}

/** Each import's names, and what it names. */
export function importsOf({ code }: Source): { names: string[]; specifier: string }[] {
  return [...code.matchAll(IMPORT)].map(([, names = '', specifier = '']) => ({
    names: names.replace(/\btype\s+[\w$]+(?:\s+as\s+[\w$]+)?|[\w$*]+\s+as\s/g, '').match(/[\w$]+/g) ?? [],
    specifier,
  }))
}

/** The ids that are written out. */
export function writtenIds({ markup }: Source): string[] {
  return [...markup.matchAll(WRITTEN_ID)].map(([, id = '']) => id)
}

/** Whether a component makes ids, or shows HTML other than what it is given. */
export function computesIds({ code, markup }: Source): boolean {
  const props = /\{([^{}]*)\}\s*=\s*Astro\.props\b/.exec(code)?.[1]?.match(/[\w$]+/g) ?? ([] as string[])
  return (
    COMPUTED_ID.test(markup) || [...markup.matchAll(RAW_HTML)].some(([, name = '']) => !props.includes(name))
  )
}

/** Whether a component writes out attributes or HTML as they come, so that an id among them would reach the page. */
export function passesIdsOn({ markup }: Source): boolean {
  return SPREAD.test(markup) || markup.search(RAW_HTML) >= 0
}

/** Whether a file's values may hold an id: it names one, or takes data from elsewhere. */
export function mayHoldId(source: Source): boolean {
  // A value that only fills in a named attribute of HTML goes no further.
  const markup = source.markup.replace(HTML_TAG, (tag) => tag.replace(/=\{[^{}]*\}/g, ''))
  const text = `${source.code}\n${markup}`.replace(IMPORT, '')
  if (ID_AS_DATA.test(text) || LOADS_DATA.test(text)) return true
  const values = new Set(text.match(/(?<!<\/?|[\w$])[\w$]+/g))
  return importsOf(source).some(
    ({ names, specifier }) =>
      !COMPONENT_FILE.test(specifier) &&
      names.some((name) => values.has(name) && !markup.includes(`<${name}`)),
  )
}
