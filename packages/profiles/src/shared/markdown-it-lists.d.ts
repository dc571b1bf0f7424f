declare module 'markdown-it-task-lists' {
  export default function taskLists(md: object): void
}

declare module 'markdown-it-deflist' {
  export default function deflist(md: object): void
}
