import { type Output, type Rule, type RunContext, rule } from '#markmoor'

/** Gets a link's address after the scheme, and its text as Markdown, which may be empty. */
type ShowLink = (address: string, text: string, context: RunContext) => Output

/** The source of a pattern for what stands between a link's brackets. */
export const LINK_TEXT: string = String.raw`(?:[^[\]\\]|\\.|\[[^[\]]*\])*`

/** The rule of `[text](scheme:address)` and `<scheme:address>`. */
export function schemeLinks(name: string, show: ShowLink): Rule {
  const scheme = name.replace(/\W/g, '\\$&')
  const inParens = String.raw`\((?:${scheme}:((?:[^\s()]|\([^\s()]*\))*)|<${scheme}:([^<>\n]*)>)\)`
  return rule.mark({
    starts: '[<',
    pattern: new RegExp(String.raw`(?<!!)\[(${LINK_TEXT})\]${inParens}|(?<!\]\()<${scheme}:([^\s<>]*)>`),
    run: ([, text = '', ...addresses], context) => show(addresses.join(''), text, context),
  })
}
