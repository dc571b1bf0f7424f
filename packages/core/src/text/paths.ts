const ABSOLUTE = /^(?:[a-z]:)?[\\/]/i

/** A path with `/` between names, and without `.` and needless `..`. */
export function normalizePath(path: string): string {
  const start = ABSOLUTE.exec(path)?.[0].replace('\\', '/') ?? ''
  const names: string[] = []
  for (const name of path.slice(start.length).split(/[\\/]/)) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return start + names.join('/')
}

/** The folder of a file, with its final `/`, or `''`. */
export function folderOf(file: string | undefined): string {
  return file ? file.slice(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1) : ''
}

/** The path that leads from `folder` to `path`. There is none when only one of them is absolute. */
export function relativePath(folder: string, path: string): string | undefined {
  if (ABSOLUTE.test(folder) !== ABSOLUTE.test(path)) return undefined
  const [from = [], to = []] = [folder, path].map((one) => normalizePath(one).split('/').filter(Boolean))
  let shared = 0
  while (shared < from.length && from[shared] === to[shared]) shared++
  return [...from.slice(shared).fill('..'), ...to.slice(shared)].join('/')
}
