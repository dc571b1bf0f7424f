import { completeAddress } from '../markup/substitute.js'
import { normalizeName } from '../text/escape.js'
import { fragmentOf } from '../text/urls.js'
import type { Page } from './page.js'
import type { Place } from './sources.js'

/** Where a target leads: to an address, or to whatever another name stands for. */
export type Lead = { url: string } | { name: string }

/** Reads what follows `.. _name:` or stands in `<…>`. As in rST, a final underscore makes it a name. */
export function readLead(text: string): Lead {
  const name =
    /^`(.+)`_$/s.exec(text)?.[1] ?? (/^[^/#]*[^\\/#]_$/s.test(text) ? text.slice(0, -1) : undefined)
  if (name !== undefined && !/^(?:mailto|tel|urn):/i.test(name)) return { name }
  const url = text.replace(/\s+/g, '').replace(/\\_$/, '_')
  return { url: /^[\w.+-]+@[\w-]+\.[\w.-]+$/.test(url) ? `mailto:${url}` : url }
}

interface Declared {
  name: string
  /** Absent for a label, which stands for the block after it. */
  lead: Lead | undefined
  place: Place
}

/** The targets that a page declares. Pass it to `state`. */
export const pageTargets = (page: Page): Targets => new Targets(page)

/** The labels and the external and indirect targets that a page declares. */
export class Targets {
  readonly declared: Map<string, Declared> = new Map()
  readonly #ends = new Map<string, Lead | undefined>()

  constructor(private readonly page: Page) {}

  /** Declares a target. The first of a name stays, as with Markdown's link definitions. */
  declare(name: string, to: string | undefined, place: Place): void {
    const key = normalizeName(name)
    const lead = to === undefined ? undefined : readLead(to)
    const earlier = this.declared.get(key)
    if (!earlier) this.declared.set(key, { name, lead, place })
    else if (JSON.stringify(earlier.lead) !== JSON.stringify(lead)) {
      this.page.messages.add(
        place,
        'duplicate-id',
        `The target "${name}" is declared twice. The first is used.`,
      )
    }
  }

  /** Where a name leads in the end. Nowhere, if the targets form a ring or the address is not allowed. */
  follow(name: string): Lead | undefined {
    const passed = new Set<string>()
    let end: Lead | undefined = { name }
    while (end && 'name' in end) {
      const key = normalizeName(end.name)
      const target = this.declared.get(key)
      if (!target?.lead) break
      if (this.#ends.has(key) || passed.has(key)) {
        end = this.#ends.get(key)
        break
      }
      passed.add(key)
      end = 'name' in target.lead ? target.lead : this.#complete(target.lead.url, target.place)
    }
    for (const key of passed) this.#ends.set(key, end)
    return end
  }

  /** An address for a name before ids are known. An in-page link finds a label by its name later on. */
  addressOf(name: string): string | undefined {
    const end = this.follow(name)
    if (!end || 'url' in end) return end?.url
    return this.page.host.linkDefinition(end.name) ?? fragmentOf(end.name)
  }

  /** Every target as a link definition, so that Markdown's own links can use it. */
  asLinkDefinitions(): [name: string, url: string][] {
    return [...this.declared.values()].flatMap(({ name }): [string, string][] => {
      const url = this.addressOf(name)
      return url === undefined ? [] : [[name, url]]
    })
  }

  #complete(address: string, place: Place): Lead | undefined {
    const { page } = this
    const url = completeAddress(page, address, place)
    return url === undefined ? undefined : { url }
  }
}
