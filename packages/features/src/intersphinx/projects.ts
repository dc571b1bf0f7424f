import { type DocumentedObject, readObjects } from './objects.js'

/** Another Sphinx project. */
export interface Inventory {
  /** The address of its top folder. */
  url: string
  /** The bytes of its `objects.inv`. Without them, references into it are shown as words, and not checked. */
  data?: Uint8Array
}

/** An object that has been found, with its address in full. */
export interface Found extends DocumentedObject {
  href: string
}

/** Which objects may be meant, and in which project. */
export interface Search {
  name: string
  type: RegExp
  project?: string | undefined
}

/** As in Sphinx, only these match whatever their case. */
const CASELESS = /^std:(?:label|term)$/

/** The projects that a site links into. */
export class Projects {
  readonly #byPrefix = new Map<string, { url: string; objects: ReturnType<typeof readObjects> | undefined }>()

  constructor(inventories: Readonly<Record<string, Inventory>>) {
    for (const [prefix, { url, data }] of Object.entries(inventories)) {
      try {
        this.#byPrefix.set(prefix, {
          url: url.replace(/(?<=[^/])$/, '/'),
          objects: data && readObjects(data),
        })
      } catch (error) {
        const message = `markmoor: the inventory "${prefix}" cannot be read: ${(error as Error).message}`
        throw new TypeError(message, { cause: error })
      }
    }
  }

  /** The prefixes of all projects. */
  get prefixes(): string[] {
    return [...this.#byPrefix.keys()]
  }

  /** The address of a project's top folder. */
  urlOf(prefix: string): string | undefined {
    return this.#byPrefix.get(prefix)?.url
  }

  /** Splits `prefix:name`, if the prefix is a project's. */
  split(target: string): Pick<Search, 'name' | 'project'> {
    const [prefix = ''] = target.split(':', 1)
    const isPrefixed = prefix !== target && this.#byPrefix.has(prefix)
    return isPrefixed ? { name: target.slice(prefix.length + 1), project: prefix } : { name: target }
  }

  /** Whether finding nothing would prove a reference wrong. It does not where an inventory has no data. */
  isComplete({ project }: Pick<Search, 'project'>): boolean {
    return this.#searched(project).every(({ objects }) => objects)
  }

  /** The first object that fits, in the order of the projects. */
  find({ name, type, project }: Search): Found | undefined {
    for (const { url, objects } of this.#searched(project)) {
      const found = objects
        ?.get(name.toLowerCase())
        ?.find((each) => type.test(each.type) && (each.name === name || CASELESS.test(each.type)))
      if (found) return { ...found, href: url + found.path }
    }
    return undefined
  }

  #searched(project: string | undefined) {
    return [...this.#byPrefix].flatMap(([prefix, each]) => ((project ?? prefix) === prefix ? each : []))
  }
}
