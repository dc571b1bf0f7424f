import { copyFileSync, existsSync, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { MarkdownIt } from 'markdown-it'
import { type Config, isRecord, type Message } from '#core'
import plugin from '#markdown-it'
import { isPage, readText, sourceLines, splitFrontMatter } from '#site'
import { LiveIndex } from '../shared/live-index.js'
import { leavePlainMath } from '../shared/markdown-it-math.js'
import { afterEachRender, placeMessages } from '../shared/markdown-it-messages.js'
import { MessageLog } from '../shared/message-log.js'
import { type IntegrationOptions, loadOptions } from '../shared/options.js'
import { stylesheetFile } from '../shared/stylesheet.js'
import { linkStylesheet, STYLESHEET } from './stylesheet.js'
import type { Eleventy } from './types.js'
import { followEdits, targetOf } from './watching.js'

export type { IntegrationOptions }

/** The plugin that puts the `pathPrefix` before every link of a built page. */
const BASE_PLUGIN = '@11ty/eleventy/html-base-plugin'

/**
 * Markmoor as a plugin of Eleventy 3: `eleventy.addPlugin(markmoor, options)`.
 *
 * @param options They are laid over those of `markmoor.config`.
 */
export default async function markmoor(
  eleventyConfig: object,
  options: IntegrationOptions = {},
): Promise<void> {
  const eleventy = eleventyConfig as Eleventy
  const loaded = await loadOptions(process.cwd(), {}, options)
  // Eleventy gives headings no ids, and a site that has some has them from a plugin, which would yield to ours.
  const makesIds = loaded.config.style !== undefined || loaded.config.levels !== undefined
  const config: Config = makesIds
    ? loaded.config
    : { ...loaded.config, levels: [], toc: { marker: false, ...loaded.config.toc } }
  if (loaded.configFile) eleventy.addWatchTarget(targetOf(loaded.configFile), { resetConfig: true })

  let urls = new Map<string, string>()
  const folder = resolve(eleventy.directories.input)
  const log = new MessageLog(loaded.failOn)
  const live = new LiveIndex(config, {
    folder,
    files: () => [...urls.keys()],
    urlOf(_path, _frontMatter, file) {
      const url = urls.get(file)
      // Links start at the top, since pagination and collections show one page's content at several URLs.
      return url === undefined || eleventy.hasPlugin(BASE_PLUGIN) ? url : eleventy.getFilter('url')(url)
    },
  })

  const afterRefresh = followEdits(eleventy)
  // This comes in every build, once the URLs are known and before any page is rendered.
  eleventy.on('eleventy.contentMap', ({ inputPathToUrl }) => {
    const pages = Object.entries(inputPathToUrl).filter(([path]) => isPage(path) && existsSync(path))
    urls = new Map(pages.flatMap(([path, [url]]) => (url ? [[resolve(path), url]] : [])))
    afterRefresh(live.refresh(), live.includedFiles())
    log.report(folder, live.messages)
  })

  const amended = new WeakSet<MarkdownIt>()
  eleventy.amendLibrary('md', (md) => {
    md.use(plugin, { ...config, site: live.index })
    if (amended.has(md)) return
    amended.add(md)
    if (!config.numberAll) leavePlainMath(md)
    afterEachRender(md, ({ page }, source, messages) => {
      if (!isRecord(page) || typeof page.inputPath !== 'string') return
      // The ids that other plugins add later are not known here.
      const sure = messages.filter(({ code }) => makesIds || code !== 'broken-link')
      log.report(page.inputPath, asWritten(sure, page.inputPath, source))
    })
  })

  eleventy.addTransform('markmoor', linkStylesheet)
  eleventy.on('eleventy.after', ({ directories: { output }, outputMode, runMode }) => {
    if (outputMode === 'fs') {
      mkdirSync(output, { recursive: true })
      copyFileSync(stylesheetFile(), join(output, STYLESHEET))
    }
    if (runMode === 'build') log.failIfAsked()
  })
}

function asWritten(messages: Message[], page: string, parsed: string): Message[] {
  if (messages.length === 0 || !existsSync(page)) return messages
  return placeMessages(messages, page, parsed, sourceLines(splitFrontMatter(readText(page).text).body, page))
}
