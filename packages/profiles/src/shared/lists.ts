import type { MarkdownIt } from 'markdown-it'
import deflist from 'markdown-it-deflist'
import tasks from 'markdown-it-task-lists'

/** Reads a term with `: its definition` below it. */
export function definitionLists(md: MarkdownIt): void {
  md.use(deflist)
}

/** Reads `- [x] done`. */
export function taskLists(md: MarkdownIt): void {
  md.use(tasks)
}
