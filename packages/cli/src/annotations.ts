import type { Message } from '#core'

/** How many annotations of each severity GitHub shows for one step. */
const MOST_SHOWN = 10

/** Messages as GitHub Actions' workflow commands. Their files count from the workspace. */
export function annotationsOf(messages: readonly (Message & { file: string })[]): string {
  const property = (text: string) => text.replace(/[%\r\n:,]/g, encodeURIComponent)
  const counts = { error: 0, warning: 0 }
  let unshown = 0
  const commands = messages.map(({ file, line, column, severity, message, code }) => {
    const isShown = ++counts[severity] <= MOST_SHOWN
    if (!isShown) unshown++
    // The log has only a command's message, so one that is shown nowhere else must say where it is.
    const text = isShown ? message : `${file}:${line}:${column}: ${message} [${code}]`
    const data = text.replace(/[%\r\n]/g, encodeURIComponent)
    return `::${severity} file=${property(file)},line=${line},col=${column},title=${property(code)}::${data}\n`
  })
  const notice = `::notice title=markmoor::GitHub shows ${messages.length - unshown} of ${messages.length} findings as annotations. The step's log has the others.\n`
  return commands.join('') + (unshown > 0 ? notice : '')
}
