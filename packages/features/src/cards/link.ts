import { type Definitions, h, type Output, type RunContext } from '#markmoor'

/** What an address is: a URL, or the name of a label, of a page or of anything. */
export const LINK_TYPES = ['url', 'ref', 'doc', 'any', 'myst'] as const

/** Makes a link with some Markdown as its text, which may be empty. */
export type LinkMaker = (address: string, type: string, text: string, context: RunContext) => Output

/** Links that follow a name through the role of its type. Where the site has no `any`, a label is meant. */
export function linkMaker(roles: Definitions['roles']): LinkMaker {
  return (address, type, text, context) => {
    if (type === 'url') return h('a', { href: address }, context.parseInline(text || address).asTitle())
    const name = type === 'doc' || type === 'ref' ? type : 'any'
    const written = text ? `${text} <${address}>` : address
    const input = { name, spelling: 'directive', text: written, content: written, options: {} } as const
    return (roles[name] ?? roles.ref)?.run(input, context) ?? written
  }
}
