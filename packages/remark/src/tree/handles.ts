import type {
  BlockLandmark,
  Element,
  HeadingLandmark,
  HeadingSuffix,
  HostContent,
  HtmlLandmark,
  LabelLandmark,
  LandmarkElement,
  LinkLandmark,
  Node,
  Place,
} from '#core'
import { ELEMENT, FRAGMENT, HOLDS_TEXT, type TreeNode } from '../nodes.js'
import { Nodes } from './content.js'
import { addClasses, idOf, setAttribute } from './properties.js'
import type { Run } from './run.js'
import { writeNodes } from './write.js'

/** What the handles of headings and other blocks share. */
class NodeHandle implements LandmarkElement {
  readonly element: Element | undefined
  readonly id: string | undefined

  constructor(
    protected readonly run: Run,
    protected node: TreeNode,
    readonly place: Place,
    readonly labels: readonly LabelLandmark[],
  ) {
    this.element = run.notes.get(node)?.element
    this.id = idOf(node)
  }

  set(name: string, value: string): void {
    setAttribute(this.node, name, value)
  }

  addClasses(classes: readonly string[]): void {
    addClasses(this.node, classes)
  }
}

/** The handle of a block or an element. */
export class NodeBlock extends NodeHandle implements BlockLandmark {
  readonly kind = 'block' as const

  constructor(
    run: Run,
    node: TreeNode,
    place: Place,
    labels: readonly LabelLandmark[],
    readonly takesId: boolean,
  ) {
    super(run, node, place, labels)
  }
}

/** The handle of a heading. */
export class NodeHeading extends NodeHandle implements HeadingLandmark {
  readonly kind = 'heading' as const
  readonly level: number
  readonly title: HostContent
  readonly plainTitle: HostContent
  readonly markdown: string
  readonly suffix: HeadingSuffix | undefined

  constructor(run: Run, node: TreeNode, place: Place, labels: readonly LabelLandmark[]) {
    super(run, node, place, labels)
    const { markdown, plainTitle } = run.notes.get(node) ?? {}
    this.level = node.depth ?? 1
    this.title = new Nodes(run, node.children ?? [], true)
    this.plainTitle = plainTitle ?? this.title
    this.markdown = markdown ?? this.title.text()
    this.suffix = node.data?.markmoor?.suffix
  }

  setLevel(level: number): void {
    this.run.hasEdited = true
    this.node.depth = level
  }

  setTitle(nodes: Node[]): void {
    this.node.children = writeNodes(this.run, nodes, this.place, false)
  }

  wrap(wrapper: Element): void {
    const [written] = writeNodes(this.run, [wrapper], this.place, true) as [TreeNode]
    const slot = this.node
    this.node = { ...slot }
    written.children?.unshift(this.node)
    Object.assign(slot, { type: FRAGMENT, children: [written] })
  }
}

/** The handle of a link or an image. */
export class NodeLink implements LinkLandmark {
  readonly kind: 'link' | 'image'
  readonly isOurs: boolean
  readonly isEmpty: boolean
  readonly #definition: TreeNode | undefined

  constructor(
    private readonly run: Run,
    private readonly node: TreeNode,
    readonly place: Place,
  ) {
    this.kind = node.type.startsWith('image') ? 'image' : 'link'
    this.isOurs = run.notes.get(node)?.element !== undefined
    this.isEmpty = node.children?.length === 0
    this.#definition = node.url === undefined ? run.definitions.find(node.identifier ?? '') : undefined
  }

  get url(): string | undefined {
    return this.node.type.endsWith('Reference') ? this.#definition?.url : this.node.url
  }

  set url(url: string | undefined) {
    const { node, kind } = this
    this.run.hasEdited ||= url !== this.url
    if (url !== undefined) {
      Object.assign(node, { type: kind, url, title: node.title ?? this.#definition?.title })
      return
    }
    // mdast has no link or image without an address.
    const hProperties = kind === 'image' ? { alt: node.alt } : {}
    const data = {
      hName: kind === 'image' ? 'img' : 'a',
      hProperties: { ...hProperties, ...node.data?.hProperties },
    }
    Object.assign(node, { type: ELEMENT, url, children: node.children ?? [], data })
  }

  isDefined(): boolean {
    return this.#definition !== undefined
  }

  fill(nodes: Node[]): void {
    this.node.children = writeNodes(this.run, nodes, this.place, false)
  }
}

/** The handle of raw HTML. */
export class NodeHtml implements HtmlLandmark {
  readonly kind = 'html' as const

  constructor(
    private readonly run: Run,
    private readonly node: TreeNode,
    readonly place: Place,
    private readonly parent: TreeNode,
  ) {}

  contentBefore(later: NodeHtml): HostContent | undefined {
    const { type, children = [] } = this.parent
    const isText = HOLDS_TEXT.test(type) || /^(?:link|linkReference|emphasis|strong|delete)$/.test(type)
    if (this.parent !== later.parent || !isText) return undefined
    const start = children.indexOf(this.node) + 1
    return new Nodes(this.run, children.slice(start, children.indexOf(later.node, start)), true)
  }

  get html(): string {
    return this.node.value ?? ''
  }

  set html(html: string) {
    this.run.hasEdited ||= html !== this.html
    this.node.value = html
  }
}
