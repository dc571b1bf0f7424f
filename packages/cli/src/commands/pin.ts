import type { IdSyntax } from '#core'
import { pinPages } from '#mend'
import { InputError, isFolder, isPage, type Project } from '#site'
import { showOrWrite } from '../apply.js'
import { type Command, counted } from '../command.js'
import { doubtNote } from '../doubts.js'
import { report } from '../report.js'
import { PROFILE_FLAG, setUp } from '../setup.js'

const SYNTAXES: readonly IdSyntax[] = ['braces', 'comment', 'parens']

/** `markmoor pin` */
export const pin: Command = {
  operands: 'PATHS',
  summary: "Show as a diff, or write, each heading's present id into its source",
  flags: {
    write: { help: 'Change the files' },
    syntax: {
      value: 'NAME',
      choices: SYNTAXES,
      help: 'braces, comment or parens, in place of what suits each file',
    },
    profile: PROFILE_FLAG,
  },
  async run(call) {
    const { terminal, operands } = call
    if (operands.length === 0) throw new InputError('pin needs files or folders: markmoor pin PATHS.')
    const { project, paths } = await setUp(call, operands)
    // A comment in a script would pass for a heading.
    const other = paths.find((path) => !isFolder(path) && !isPage(path))
    if (other) throw new InputError(`pin changes only .md, .mdx and .markdown files, not ${other}.`)
    const syntax = SYNTAXES.find((each) => each === call.value('syntax'))
    const [first = ''] = project.find(paths).files
    // For a site that does not run Markmoor, the option is no help, and each page gets the reason.
    if (
      syntax &&
      project.generatorOf(first).site.runsMarkmoor &&
      !project.settingsOf(first).idSyntax.includes(syntax)
    )
      throw new InputError(
        `Ids written as ${syntax} would not be read. Add "${syntax}" to the idSyntax option.`,
      )

    const { revisions, offers, messages } = pinPages(project, paths, syntax)
    // No page's ids depend on another's, so one that fails need not stop the rest.
    const done = project
      .each('Verifying', revisions, (revision) => {
        const faults = showOrWrite(call, { revisions: [revision] })
        messages.push(...faults)
        return faults.length === 0 ? [revision] : []
      })
      .flat()
    const amount = `${counted(done.flatMap(({ edits }) => edits).length, 'id')} in ${counted(done.length, 'page')}`
    const summary = call.has('write') ? `Pinned ${amount}.` : `Would pin ${amount}. Add --write to do it.`
    const note = styleNote(
      project,
      done.map(({ file }) => file),
    )
    if (!call.has('write')) for (const { revision } of offers) showOrWrite(call, { revisions: [revision] })
    const consequence = `So the ids of ${counted(offers.length, 'page')} are a guess, which --write does not write.`
    const doubts = doubtNote(
      offers.map(({ doubt }) => doubt),
      consequence,
      terminal.cwd,
    )
    terminal.err(
      `${report(messages, terminal.cwd)}${doubts}${note}${done.length > 0 ? summary : 'No file changes.'}\n`,
    )
    return messages.length + offers.length === 0
  },
}

/** Pinning the ids of the wrong style would move a site's anchors, so a default is never used silently. */
function styleNote(project: Project, files: readonly string[]): string {
  const file = files.find((each) => !project.choosesStyle(each))
  if (file === undefined) return ''
  const { style } = project.settingsOf(file)
  return `No style was chosen, so the ids are in the style "${style}". If your site has another, name it with --style.\n`
}
