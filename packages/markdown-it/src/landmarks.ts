import type { Token } from 'markdown-it'
import { type LabelLandmark, type Landmark, looseLabels, type Pending, type Place } from '#core'
import { TokenBlock, TokenHeading, TokenHtml, TokenLink } from './handles.js'
import type { Run } from './run.js'
import { noteOf, type TokenNote } from './token-notes.js'
import { attributeOf } from './tokens.js'
import { writeBlocks, writeInline } from './write.js'

const NO_LABELS: readonly LabelLandmark[] = []

/** Lists the landmarks of a page's tokens. */
export function landmarksOf(run: Run, tokens: readonly Token[]): Landmark[] {
  const walk = new Walk(run)
  walk.blocks(tokens)
  return walk.found
}

class Walk {
  readonly found: Landmark[] = []
  #labels: LabelLandmark[] = []
  #isInHeading = false
  #isInLink = false
  readonly #run: Run

  constructor(run: Run) {
    this.#run = run
  }

  blocks(tokens: readonly Token[]): void {
    const run = this.#run
    const parents: Token[] = []
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token
      const note = noteOf(token)
      if (note?.label) this.#label(token, note.label, note.place)
      else if (token.nesting < 0) {
        parents.pop()
        this.#releaseLabels()
      } else if (token.children && token.type === 'inline') {
        this.#isInHeading = parents[parents.length - 1]?.type === 'heading_open'
        this.#inline(token)
        this.#isInHeading = false
      } else if (token.type === 'heading_open' && tokens[index + 1]?.children && tokens[index + 2]) {
        const heading = tokens.slice(index, index + 3) as [Token, Token, Token]
        this.found.push(new TokenHeading(run, heading, this.#placeOf(token), this.#takeLabels()))
      } else this.#token(tokens, index, note, token, parents[parents.length - 1])
      if (token.nesting > 0) parents.push(token)
    }
    this.#releaseLabels()
  }

  #inline(holder: Token): void {
    const children = holder.children as Token[]
    // A directive's lone image stands in no paragraph, and takes the labels itself.
    if (this.#labels.length > 0 && !(children[0] && noteOf(children[0])?.element)) this.#releaseLabels()
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Token
      const { type } = child
      if (type === 'text') continue
      if (type === 'footnote_ref') this.found.push({ kind: 'footnote' })
      else if (type === 'link_open' || type === 'link_close') this.#isInLink = child.nesting > 0
      if (child.nesting >= 0) this.#token(children, index, noteOf(child), holder)
    }
  }

  #token(
    tokens: readonly Token[],
    index: number,
    note: TokenNote | undefined,
    holder: Token,
    parent?: Token,
  ): void {
    const run = this.#run
    const { found } = this
    const token = tokens[index] as Token
    const { type } = token
    if (note?.pending) {
      this.#pending(token, note.pending, note.place)
      return
    }
    const isLink = type === 'link_open' || type === 'image'
    const isHtml = (type === 'html_inline' || type === 'html_block') && !note?.trusted
    const isBlockLandmark =
      this.#labels.length > 0 || note?.element?.target || attributeOf(token, 'id') !== undefined
    if (!isBlockLandmark && !isLink && !isHtml) return

    const place = note?.place ?? this.#placeOf(holder)
    if (isBlockLandmark) {
      // A rule of its own may write no attributes, and a tight list writes no tags for its paragraphs.
      const isBare = type === 'paragraph_open' && parent?.type === 'list_item_open'
      const takesId =
        note?.element !== undefined || !(isBare || run.md.renderer.rules[type] || token.tag === '')
      found.push(new TokenBlock(token, place, this.#takeLabels(), takesId))
    }
    if (isLink) found.push(new TokenLink(run, token, place, tokens[index + 1]?.type === 'link_close'))
    else if (isHtml) found.push(new TokenHtml(token, place))
  }

  #pending(token: Token, pending: Pending, place: Place): void {
    const run = this.#run
    const write = token.block ? writeBlocks : writeInline
    this.#releaseLabels()
    const isInline = !token.block
    this.found.push({
      kind: 'pending',
      place,
      pending,
      isInline,
      isInHeading: this.#isInHeading,
      isInLink: this.#isInLink,
      replace: (nodes) => run.replace(token, write(run, nodes, place)),
    })
  }

  #label(token: Token, label: LabelLandmark['label'], place: Place): void {
    const run = this.#run
    run.replace(token, [])
    this.#labels.push({
      label,
      place,
      replace: (nodes) => run.replace(token, writeBlocks(run, nodes, place)),
    })
  }

  #takeLabels(): readonly LabelLandmark[] {
    const labels = this.#labels
    if (labels.length === 0) return NO_LABELS
    this.#labels = []
    return labels
  }

  #releaseLabels(): void {
    const first = this.#labels[0]
    if (first) this.found.push(looseLabels(this.#takeLabels(), first.place))
  }

  #placeOf(token: Token): Place {
    return noteOf(token)?.place ?? this.#run.input.placeOf(token)
  }
}
