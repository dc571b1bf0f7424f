/** Where an absolute path starts: at a share such as `//server/share/`, at a drive, or at `/`. */
const ROOT = /^(?:\/\/[^/]+\/[^/]+(?:\/|$)|(?:[a-z]:)?\/)/i

/** A path with `/` between names, and without `.` and needless `..`. */
export function normalizePath(path: string): string {
  const { root, names } = splitPath(path)
  return root + names.join('/')
}

/** The folder of a file, with its final `/`, or `''`. */
export function folderOf(file: string | undefined): string {
  return file ? file.slice(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) : ''
}

/** The path that leads from `folder` to `path`. There is none between two roots, or when only one has a root. */
export function relativePath(folder: string, path: string): string | undefined {
  const [from, to] = [splitPath(folder), splitPath(path)]
  // Windows' tools disagree on the case of a drive's letter and of a server's name.
  if (from.root.toLowerCase() !== to.root.toLowerCase()) return undefined
  let shared = 0
  while (shared < from.names.length && from.names[shared] === to.names[shared]) shared++
  return [...from.names.slice(shared).fill('..'), ...to.names.slice(shared)].join('/')
}

function splitPath(path: string): { root: string; names: string[] } {
  // `\\?\C:\` and `\\?\UNC\server\` are Windows' long spellings of `C:\` and `\\server\`.
  const plain = path.replaceAll('\\', '/').replace(/^\/\/\?\/(UNC\/)?/i, (_, share) => (share ? '//' : ''))
  const root = ROOT.exec(plain)?.[0] ?? ''
  const names: string[] = []
  for (const name of plain.slice(root.length).split('/')) {
    if (name === '..' && (root !== '' || (names.length > 0 && names.at(-1) !== '..'))) names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return { root: root.replace(/[^/]$/, '$&/'), names }
}
