// What a page names may come from something that only Sphinx reads. Such a name is not checked, and is no fault.
import type { Message } from '#markmoor'
import { fieldsIn, stringsIn } from '../shared/fields.js'
import { hasOtherBibtex } from './citations.js'
import { hasExtension, type SphinxSettings } from './settings.js'
import type { Unread } from './unread.js'

/** The pages that Sphinx makes, by their labels and names. */
export const MADE_PAGES: RegExp = /^\/?(?:genindex|modindex|py-modindex|search|prf-prf)(?:\.html)?$/

/** The extensions whose markup we have, or that add neither markup nor names. */
const UNDERSTOOD =
  /^(?:myst_parser|sphinx\.ext\.(?:intersphinx|extlinks|mathjax|githubpages|viewcode|napoleon|doctest|duration|autosectionlabel|todo)|sphinx_(?:copybutton|external_toc|multitoc_numbering|proof|exercise|reredirects|sitemap|\w+_theme)|sphinxext\.(?:opengraph|rediraffe)|notfound\.extension)$/

/** Those that add roles and directives, and no names. */
const ADDS_NO_NAMES =
  /^(?:myst_nb|mystmd|sphinxcontrib\.bibtex|sphinx_(?:design|tabs\.tabs|inline_tabs|togglebutton|issues)|sphinxcontrib\.(?:mermaid|youtube))$/

/** sphinx-proof has these only with `prf:` in front, so without it they may be any extension's. */
const BARE_STATEMENTS =
  `algorithm assumption axiom conjecture corollary criterion definition example lemma notation
  observation proof proposition remark theorem`.split(/\s+/)

/** Whether Sphinx may read Python's own code for the project, which gives it objects that no page names. */
export function describesCode({ values, computed }: SphinxSettings): boolean {
  return (
    computed.has('extensions') ||
    stringsIn(values, 'extensions').some((name) => /auto(?:doc|summary|api)/.test(name))
  )
}

/** Tells why a name that we do not know may be right all the same. Each reason is a clause. */
export class Doubts {
  private readonly foreign: string[]
  private readonly projects: string[]

  constructor(
    private readonly settings: SphinxSettings,
    private readonly unread: Unread,
  ) {
    const { values } = settings
    this.foreign = stringsIn(values, 'extensions').filter((name) => !UNDERSTOOD.test(name))
    this.projects = Object.keys(fieldsIn(values, 'intersphinx_mapping'))
  }

  /** For the name of a label, page, term or object. `isNearMiss` says that one of ours is spelled much like it. */
  ofName(name: string, isNearMiss: boolean): string | undefined {
    const { computed, values } = this.settings
    if (MADE_PAGES.test(name)) return 'Sphinx makes that page'
    if (this.projects.some((project) => name.startsWith(`${project}:`)))
      return "it is in another project's inventory"
    if (values.mystmd_has_remote_config && name.includes(':'))
      return 'a config on another site may name that project'
    if (this.unread.has(name.replace(/(?:\[?=.*|\(\))$/, '').replace(/.*[. ]/, '')))
      return 'a page that is not Markdown may describe it'
    if (isNearMiss) return undefined
    if (this.projects.length > 0 || computed.has('intersphinx_mapping'))
      return "it may be in another project's inventory"
    return this.hasUnknownExtension ? 'an extension may define it' : undefined
  }

  private get hasUnknownExtension(): boolean {
    return this.settings.computed.has('extensions') || this.foreign.some((each) => !ADDS_NO_NAMES.test(each))
  }

  /** For a message on how markup is used. It quotes the markup's name, under which the project may have other markup. */
  private ofUse(message: string): string | undefined {
    const { ownMarkup = [], values } = this.settings
    const isNamed = (name: string) => message.startsWith(`"${name}" `) || message.includes(` of "${name}" `)
    if (ownMarkup.some(isNamed)) return 'conf.py defines it'
    if (this.hasUnknownExtension && BARE_STATEMENTS.some(isNamed)) return 'an extension may define it'
    return hasExtension(values, 'mystmd') && /^Row \d+ of the table/.test(message)
      ? 'mystmd takes rows of any length'
      : undefined
  }

  /** For a message about a page. */
  ofMessage({ code, message, unknown }: Message): string | undefined {
    const { computed, values } = this.settings
    if (code === 'unclosed-directive' && hasExtension(values, 'mystmd'))
      return 'mystmd ends it with the block around it'
    if (/^(?:invalid-(?:option|argument|body)|unexpected-body)$/.test(code)) return this.ofUse(message)
    if (!unknown) return undefined
    const { name, suggestion, isPage } = unknown
    const isNearMiss = suggestion !== undefined
    if (code === 'unknown-reference') {
      // Sphinx looks for a page in no inventory, unless its name has that project's in front.
      return isPage && !name.includes(':') && !MADE_PAGES.test(name)
        ? undefined
        : this.ofName(name, isNearMiss)
    }
    if (code === 'unknown-citation')
      return hasOtherBibtex(this.settings) ? 'not all BibTeX files are read' : undefined
    if (code === 'unlisted-citation')
      return this.unread.has('bibliography') ? 'a page that is not Markdown may list it' : undefined
    if (code === 'unknown-substitution')
      return computed.has('myst_substitutions') || name.startsWith('env.') ? 'conf.py computes it' : undefined
    if (code !== 'unknown-role' && code !== 'unknown-directive') return undefined
    if (this.settings.ownMarkup?.includes(name)) return 'conf.py defines it'
    if (/^(?:c|cpp|js|rst|external(?:\+[\w.-]+)?):|^(?:std:)?(?:token|keyword|productionlist)$/.test(name))
      return "it belongs to one of Sphinx's domains"
    if (name.startsWith('auto') && describesCode(this.settings)) return 'it belongs to autodoc'
    if (isNearMiss) return undefined
    const mayAdd = this.foreign.length > 0 || computed.has('extensions') || values.rst_prolog !== undefined
    return mayAdd ? 'an extension may define it' : undefined
  }
}
