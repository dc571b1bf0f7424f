import type { Token } from 'markdown-it'
import { type LabelLandmark, type Landmark, looseLabels, type Node, type Place } from '#core'
import { TokenBlock, TokenHeading, TokenHtml, TokenLink } from './handles.js'
import type { Run } from './run.js'
import { noteOf } from './token-notes.js'
import { attributeOf } from './tokens.js'
import { writeBlocks, writeInline } from './write.js'

/** Lists the landmarks of a page's tokens. Few tokens are one, so the loops pass over the others with no call. */
export function landmarksOf(run: Run, tokens: readonly Token[]): Landmark[] {
  const found: Landmark[] = []
  /** The types of the tokens that are open. */
  const parents: string[] = []
  /** The labels that wait for a block. */
  const labels: LabelLandmark[] = []
  let isInLink = false

  const placeOf = (token: Token) => noteOf(token)?.place ?? run.input.placeOf(token)
  const replacer = (token: Token, place: Place) => (nodes: Node[]) =>
    run.replace(token, (token.block ? writeBlocks : writeInline)(run, nodes, place))

  function releaseLabels(): void {
    if (labels[0]) found.push(looseLabels(labels[0].place, labels.splice(0)))
  }

  function addChildren(holder: Token, children: readonly Token[]): void {
    // A directive's lone image stands in no paragraph, and takes the labels itself.
    if (labels.length > 0 && !(children[0] && noteOf(children[0])?.element)) releaseLabels()
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Token
      const { type } = child
      if (type === 'text') continue
      if (type === 'footnote_ref') found.push({ kind: 'footnote', place: placeOf(holder) })
      else if (type === 'link_open' || type === 'link_close') isInLink = child.nesting > 0
      if (child.attrs || noteOf(child) || type === 'html_inline') add(child, holder, children[index + 1])
    }
  }

  function add(token: Token, holder: Token, next?: Token): void {
    const { type } = token
    const { place = placeOf(holder), pending, element, trusted } = noteOf(token) ?? {}
    if (pending) {
      releaseLabels()
      const isInHeading = parents.at(-1) === 'heading_open'
      const replace = replacer(token, place)
      found.push({ kind: 'pending', place, pending, isInline: !token.block, isInHeading, isInLink, replace })
      return
    }
    if (labels.length > 0 || element?.target || attributeOf(token, 'id') !== undefined) {
      // A rule of its own may write no attributes, and a tight list writes no tags for its paragraphs.
      const isBare = type === 'paragraph_open' && parents.at(-1) === 'list_item_open'
      const takesId = element !== undefined || !(isBare || run.md.renderer.rules[type] || token.tag === '')
      found.push(new TokenBlock(token, place, labels.splice(0), takesId))
    }
    if (type === 'link_open' || type === 'image')
      found.push(new TokenLink(run, token, place, next?.type === 'link_close'))
    else if ((type === 'html_inline' || type === 'html_block') && !trusted)
      found.push(new TokenHtml(run, token, place, holder.children))
  }

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token
    const { type, nesting, children } = token
    if (nesting < 0) {
      parents.pop()
      if (labels.length > 0) releaseLabels()
      continue
    }
    if (type === 'footnote_open' && tokens[index + 1]?.map) {
      const label = token.meta?.label as string | undefined
      found.push({ kind: 'footnote', place: placeOf(tokens[index + 1] as Token), label })
      if (label !== undefined) run.footnotes.delete(label)
    }
    const note = noteOf(token)
    if (note?.label) {
      run.replace(token, [])
      labels.push({ label: note.label, place: note.place, replace: replacer(token, note.place) })
    } else if (children && type === 'inline') addChildren(token, children)
    else if (type === 'heading_open' && tokens[index + 1]?.children && tokens[index + 2]) {
      const heading = [token, tokens[index + 1], tokens[index + 2]] as [Token, Token, Token]
      found.push(new TokenHeading(run, heading, placeOf(token), labels.splice(0)))
    } else if (note || token.attrs || labels.length > 0 || type === 'html_block') add(token, token)
    if (nesting > 0) parents.push(type)
  }
  releaseLabels()
  // A footnote that nothing uses is not shown, but takes its id all the same.
  for (const [label, place] of run.footnotes) found.push({ kind: 'footnote', place, label })
  return found
}
