import type { MarkdownIt } from 'markdown-it'

interface Events {
  'eleventy.before': { runMode: string; incremental: boolean }
  'eleventy.beforeWatch': string[]
  'eleventy.contentMap': { inputPathToUrl: Record<string, (string | false)[]> }
  'eleventy.after': { directories: { output: string }; outputMode: string; runMode: string }
}

/** The parts of Eleventy's config object that the plugin uses. */
export interface Eleventy {
  directories: { input: string }
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void
  amendLibrary(name: 'md', amend: (md: MarkdownIt) => void): void
  addTransform(name: string, transform: (html: string) => string): void
  addWatchTarget(path: string, options?: { resetConfig: boolean }): void
  hasPlugin(name: string): boolean
  getFilter(name: 'url'): (url: string) => string
}
