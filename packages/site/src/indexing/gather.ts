import { join } from 'node:path'
import type { Config, Message, SiteIndex } from '#core'
import { loadConfig } from '../config/load.js'
import { absolutePath, isFolder, isInside } from '../files/paths.js'
import { InputError } from '../input-error.js'
import type { ProfileSet } from '../profile/questions.js'
import { Project } from '../project/project.js'
import { Site } from '../project/site.js'
import { duplicateLabels } from './duplicate-labels.js'
import type { IndexOptions } from './index-options.js'
import { anchorsOfPartials } from './page-entry.js'

/** What `indexSite` does, with the profiles that a config may name. */
export async function indexWith(
  profiles: ProfileSet,
  folder: string | URL,
  config?: Config,
  { onMessage = warn }: IndexOptions = {},
): Promise<SiteIndex> {
  const path = absolutePath(folder)
  if (!isFolder(path)) throw new InputError(`There is no folder ${path}.`)
  const options = config ?? (await loadConfig(path))
  const root = options.root ?? (isInside(process.cwd(), path) ? process.cwd() : path)
  // The index must fit what a plain plugin makes of these same options, and that knows no profile.
  const project = new Project(
    { ...options, root, profile: options.profile ?? 'none' },
    profiles,
    undefined,
    'plugin',
  )
  const { index, messages } = indexFolder(project, path)
  for (const message of messages) onMessage(message)
  return index
}

/** The index of a folder, and the faults that make it doubtful. */
export function indexFolder(project: Project, folder: string): { index: SiteIndex; messages: Message[] } {
  const { files, failures } = project.findBuilt([folder])
  const site = new Site(project, folder, files)
  const index = site.index()
  for (const [path, page] of Object.entries(index.pages))
    page.anchors = [...page.anchors, ...anchorsOfPartials(project, join(folder, path))]
  const unread = files.map((file) => project.scan(file)).filter(({ isReadable }) => !isReadable)
  return {
    index,
    messages: [...failures, ...unread.flatMap(({ messages }) => messages), ...duplicateLabels(site)],
  }
}

function warn({ file, line, column, message, code }: Message): void {
  process.emitWarning(`${file}:${line}:${column}: ${message}`, { type: 'MarkmoorWarning', code })
}
