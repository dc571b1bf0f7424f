/** What a `_redirects` file says, as Netlify and Cloudflare Pages read it. */
export interface ServerRules {
  /** From old URL to new. The first rule for a URL comes first. */
  redirects: Record<string, string>
  /** Whether a last rule answers every other URL with one page, as that of an app does. */
  hasCatchAll: boolean
}

/** Reads lines of `FROM [QUERY] TO [STATUS] [CONDITIONS]`. A rule that holds for some requests only is left out. */
export function serverRules(text: string): ServerRules {
  const rules: ServerRules = { redirects: {}, hasCatchAll: false }
  for (const line of text.split(/\r\n?|\n/)) {
    const [from = '', to = '', status = '301', condition] = line
      .replace(/(?:^|\s)#.*/, '')
      .trim()
      .split(/\s+/)
    if (!from.startsWith('/') || !/^(?:\/|https?:)/.test(to) || !/^[23]\d\d!?$/.test(status) || condition)
      continue
    if (from === '/*' && !to.includes(':splat')) rules.hasCatchAll = true
    else rules.redirects[from] ??= to
  }
  return rules
}
