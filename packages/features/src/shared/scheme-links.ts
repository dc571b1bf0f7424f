import { type Output, type Rule, type RunContext, rule } from '#markmoor'

/** Gets a link's address after the scheme, and its text as Markdown, which may be empty. */
type ShowLink = (address: string, text: string, context: RunContext) => Output

const TEXT = String.raw`(?:[^[\]\\]|\\.|\[[^[\]]*\])*`

/** The rule of `[text](scheme:address)` and `<scheme:address>`. */
export function schemeLinks(scheme: string, show: ShowLink): Rule {
  const inParens = String.raw`\((?:${scheme}:([^\s()]*)|<${scheme}:([^<>\n]*)>)\)`
  return rule.mark({
    starts: '[<',
    pattern: new RegExp(String.raw`(?<!!)\[(${TEXT})\]${inParens}|(?<!\]\()<${scheme}:([^\s<>]*)>`),
    run: ([, text = '', ...addresses], context) => show(addresses.join(''), text, context),
  })
}
