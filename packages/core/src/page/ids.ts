import { partOf, prefixed } from '#ids'
import { createSlugger, type Slugger } from '#slug'
import type { Output, Pending, Sequence, WantedId } from '../nodes/nodes.js'
import type { Settings } from '../options/options.js'
import type { Anchor } from '../results.js'
import { normalizeName } from '../text/escape.js'
import { decodePercents, encodeBeyondAscii, isFootnoteId, USER_CONTENT } from '../text/urls.js'
import type { HeadingLandmark } from './landmarks.js'
import type { Messages } from './messages.js'
import type { Place } from './sources.js'

/** What an id stands for. Several ids can share one. */
export interface Subject {
  title?: Output
  summary?: string | undefined
  number?: string | undefined
  sequence?: Sequence | undefined
}

/** An id of the page. */
export interface IdRecord {
  readonly id: string
  kind: Anchor['kind']
  readonly subject: Subject
  readonly place: Place
  /** The label that it was made from. */
  label?: string
  /** That label as it is spelled, where its kind of target keeps case. */
  name?: string
  /** Whether it is written in its heading. */
  custom?: true
}

/** The ids of a page's headings and labels, under a style whose tool hands them out in page order. */
export interface IdPlan {
  readonly headings: Map<HeadingLandmark, string>
  /** The id for each use of a label's name. */
  readonly labels: Map<string, string[]>
  /** The ids for those that each pending node asks for. */
  readonly wanted: Map<Pending, string[]>
}

/** The registry that keeps a page's ids unique, and knows what each name and id stands for. */
export class Ids {
  readonly slugger: Slugger
  readonly records: Map<string, IdRecord> = new Map()
  readonly names: Map<string, IdRecord> = new Map()
  /** The names that are apart from labels, and that a reference finds where no label has them. */
  readonly fallbacks: Map<string, IdRecord> = new Map()
  /** The ids that pending nodes have got, by the list that each has asked with. */
  readonly granted: Map<readonly WantedId[], string[]> = new Map()
  /** The ids that the style's tool would give, where they depend on the order of the page. */
  plan: IdPlan | undefined

  constructor(
    settings: Settings,
    private readonly messages: Messages,
    path: string | undefined,
    source: string,
  ) {
    const { slugger: shared, style, prefix } = settings
    this.slugger = shared ? partOf(shared, path, source) : createSlugger({ style, prefix })
    for (const id of settings.reserved) this.slugger.reserve(id)
  }

  /** An id with the site's prefix in front, once. */
  prefixed(id: string): string {
    return prefixed(this.slugger, id)
  }

  /** What becomes of an id that the host gives to a footnote. Our prefix takes the place of the host's own. */
  idOfFootnote(hostId: string): string {
    const { prefix } = this.slugger
    let id = hostId.startsWith(prefix) ? hostId : prefix + hostId.replace(USER_CONTENT, '')
    while (this.records.has(id)) id += '_'
    return id
  }

  /** The id that a label gets if it is free, or `''` when the style leaves nothing of the name. */
  idOfLabel(name: string): string {
    const { slugger } = this
    const id = slugger.label(name.startsWith(slugger.prefix) ? name.slice(slugger.prefix.length) : name)
    return id === slugger.prefix ? '' : id
  }

  /** Records an id that the slugger has handed out already, or that must move no other. */
  add(id: string, kind: Anchor['kind'], subject: Subject, place: Place): IdRecord {
    const record = { id, kind, subject, place }
    this.records.set(id, record)
    return record
  }

  /** Takes an id that an author chose. One that is taken is reported and numbered. */
  claim(wanted: string, kind: Anchor['kind'], subject: Subject, place: Place): IdRecord {
    const id = this.slugger.unique(wanted)
    if (id !== wanted)
      this.messages.add(place, 'duplicate-id', `The id "${wanted}" is taken, so this one is "${id}".`)
    return this.add(id, kind, subject, place)
  }

  /** Lets references find an id by a name. The first to take a name keeps it. */
  name(name: string, record: IdRecord, names: Map<string, IdRecord> = this.names): void {
    const key = normalizeName(name)
    if (!names.has(key)) names.set(key, record)
  }

  /** Whether a link to this id arrives: it is on the page, or reserved, or in another snippet. */
  has(id: string): boolean {
    return this.records.has(id) || this.slugger.has(id)
  }

  /** The id that an in-page link means, given its address after the `#`. */
  idOfFragment(fragment: string): string | undefined {
    const { prefix } = this.slugger
    if (this.records.has(prefix + fragment) && !fragment.includes('%')) return prefix + fragment
    const decoded = decodePercents(fragment)
    const encoded = encodeBeyondAscii(fragment)
    for (const id of [prefix + decoded, decoded, prefix + encoded, encoded, prefix + fragment, fragment])
      if (id && this.has(id)) return id
    const key = normalizeName(decoded)
    return (this.names.get(key) ?? this.fallbacks.get(key))?.id ?? this.#footnoteMeant(fragment)
  }

  /** The host writes footnotes after us, so a link to one is known by its form, with or without the prefix. */
  #footnoteMeant(fragment: string): string | undefined {
    const { prefix } = this.slugger
    if (!prefix) return undefined
    const bare = fragment.startsWith(prefix) ? fragment.slice(prefix.length) : fragment
    return isFootnoteId(bare) || isFootnoteId(USER_CONTENT + bare) ? this.idOfFootnote(fragment) : undefined
  }
}
