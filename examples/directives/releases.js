import { defineDirective } from 'markmoor'

/** Reads a JSON list of releases, and adds a section for each beside the current one. */
export const releases = defineDirective({
  arguments: { required: 1 },
  run({ args: [path] }, context) {
    const file = context.resolvePath(path)
    return JSON.parse(context.readFile(file)).map(({ version, changes }) => {
      const markdown = [`# Version ${version}`, '', ...changes.map((change) => `- ${change}`)].join('\n')
      return context.parseBlocks(markdown, { file, headingLevel: context.sectionLevel || 1 })
    })
  },
})
