import { basename, join } from 'node:path'
import type { SiteContext } from '#site/public'

/** The components of Vue and of the default theme, which add no id. */
const BUILT_IN = /^(?:badge|clientonly|vp\w+|transition|suspense|teleport)$/
/** A tag with a capital or a hyphen. */
const COMPONENT = /<([A-Z]\w*|[a-z]\w*(?:-\w+)+)(?=[\s/>])/g
const BOUND_ID = /\s(?::|v-bind:)id=|\sv-html=/
const WRITTEN_ID = /\sid=["']([^"']+)["']/g

const keyOf = (name: string) => name.replaceAll('-', '').toLowerCase()

/** Gives the ids that the Vue components in some HTML add, but for the `known` ones, or nothing if they cannot be known. */
export function componentIds(
  context: SiteContext,
  folders: readonly string[],
): (html: string, known: readonly string[]) => string[] | undefined {
  let files: Map<string, string> | undefined
  const templates = new Map<string, string | undefined>()

  /** A component is taken to be the site's file of its name. */
  function templateOf(key: string): string | undefined {
    files ??= new Map(
      folders.flatMap((folder) =>
        context
          .filesIn(folder)
          .filter((path) => path.endsWith('.vue'))
          .map((path) => [keyOf(basename(path, '.vue')), join(folder, path)] as const),
      ),
    )
    const file = files.get(key)
    if (file && !templates.has(key))
      templates.set(key, /<template[\s\S]*<\/template>/.exec(context.read(file) ?? '')?.[0])
    return templates.get(key)
  }

  return (html, known) => {
    const texts = [html]
    const seen = new Set(known.map(keyOf))
    for (const text of texts) {
      if (BOUND_ID.test(text)) return undefined
      for (const [, name = ''] of text.matchAll(COMPONENT)) {
        const key = keyOf(name)
        if (seen.has(key) || BUILT_IN.test(key)) continue
        seen.add(key)
        const template = templateOf(key)
        if (template === undefined) return undefined
        texts.push(template)
      }
    }
    return texts.slice(1).flatMap((text) => [...text.matchAll(WRITTEN_ID)].map(([, id = '']) => id))
  }
}
