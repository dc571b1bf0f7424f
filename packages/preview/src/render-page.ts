import type { Message } from '#core'
import { mayBeInBook, type Project, sitesOf, tidy } from '#site'

/** A page as HTML. If it has a file and names something on another page, or may be in a book, the rest of its site is read too. */
export function renderPage(
  project: Project,
  text: string,
  file: string | undefined,
  home?: string,
): { html: string; messages: Message[] } {
  const [site] =
    file === undefined
      ? []
      : sitesOf(project, [file], home).filter(
          (each) => each.needsIndex(project.scan(file)) || mayBeInBook(each, file),
        )
  const index = site?.index()
  const generator = project.generatorOf(file)
  const { render, results } = (index ? generator.parserWith(index) : generator.parser).parse(text, file)
  const sure = results.messages.filter((message) => !generator.site.whyUnchecked?.(message, ''))
  return { html: render(), messages: tidy(sure) }
}
