/** Some lines of a card's body. `line` counts from the body's first, which is 0. */
interface Part {
  markdown: string
  line: number
}

const FENCE = /^ *(`{3,}|~{3,}|:{3,})(.*)$/

/** Splits a card's body into the header above `^^^`, the main part, and the footer below `+++`. */
export function splitCard(body: string): [header: Part, main: Part, footer: Part] {
  const lines = body.split('\n')
  let [headerEnd, footerStart] = [-1, lines.length]
  let open: string | undefined
  for (const [index, line] of lines.entries()) {
    const [, fence, info = ''] = FENCE.exec(line) ?? []
    if (open) open = fence?.startsWith(open) && !info.trim() ? undefined : open
    else if (fence) open = fence
    else if (headerEnd < 0 && index < footerStart && /^\^{3,}\s*$/.test(line)) headerEnd = index
    else if (/^\+{3,}\s*$/.test(line)) footerStart = index
  }
  const part = (line: number, end?: number) => ({ markdown: lines.slice(line, end).join('\n'), line })
  return [part(0, Math.max(0, headerEnd)), part(headerEnd + 1, footerStart), part(footerStart + 1)]
}
