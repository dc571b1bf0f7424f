// A project as it would be after a move, in a temporary folder, so that each profile answers by its own rules.
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, isAbsolute, join, parse, resolve } from 'node:path'
import { ancestors, entriesOf, isInside, isPage, readText, Site } from '#site'
import { type Move, type Revision, revisedText } from '../edits/changes.js'
import { removeEmptied } from '../edits/emptied.js'
import { Places } from '../written/places.js'

/** The project after a move. */
export interface Trial {
  places: Places
  /** Where a path of the real project is in this one. */
  there(path: string): string
}

/** What a trial is made of. */
export interface TrialPlan {
  move: Move
  /** The files that are read as the project's own, and so are copied. All else is linked to. */
  files: readonly string[]
  revisions: readonly Revision[]
}

/** Where a path is after a move. */
export function movedPath({ from, to }: Move, path: string): string {
  return isInside(from, path) ? to + path.slice(from.length) : path
}

/** Does some work on a trial, and removes it. Nothing is written but to folders that are made here. */
export function withTrial<Result>(real: Places, plan: TrialPlan, work: (trial: Trial) => Result): Result {
  const temporary = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'markmoor-')))
  const inCopy = (path: string) => join(temporary, path.slice(parse(path).root.length))
  try {
    build(real.top, plan, inCopy)
    const { config, root, linkRoots } = real.project
    const readFile = (path: string) => {
      const file = fs.realpathSync(path)
      return isInside(temporary, file) ? readText(file).text : (config.readFile?.(file) ?? '')
    }
    const project = real.site.project.with({
      ...config,
      root: inCopy(root),
      ...(config.readFile && { readFile }),
      ...(linkRoots.length > 0 && { linkRoot: linkRoots.map(inCopy) }),
    })
    const there = (path: string) => inCopy(movedPath(plan.move, path))
    const site = new Site(project, inCopy(real.site.folder), [])
    return work({ places: new Places(project, inCopy(real.top), site), there })
  } finally {
    fs.rmSync(temporary, { recursive: true, force: true })
  }
}

function build(top: string, { move, files, revisions }: TrialPlan, inCopy: (path: string) => string): void {
  const texts = new Map(revisions.map((revision) => [revision.file, revisedText(revision)]))
  const copied = new Set(files)
  const opened = new Set(
    [...files, ...texts.keys(), move.from, move.to].flatMap((file) => ancestors(dirname(file))),
  )

  function place(path: string, entry: fs.Dirent | fs.Stats): void {
    const copy = inCopy(movedPath(move, path))
    const text = texts.get(path)
    // A link to a folder that is named like a page would be taken for a page.
    if (entry.isDirectory() && (opened.has(path) || isPage(path))) {
      fs.mkdirSync(copy, { recursive: true })
      for (const each of entriesOf(path)) place(join(path, each.name), each)
    } else if (entry.isSymbolicLink()) {
      const target = fs.readlinkSync(path)
      const staysInside = !isAbsolute(target) && isInside(top, resolve(dirname(path), target))
      fs.symlinkSync(staysInside ? target : path, copy)
    } else if (entry.isDirectory()) fs.symlinkSync(path, copy, 'junction')
    else if (text !== undefined) fs.writeFileSync(copy, text, { flag: 'wx' })
    else if (entry.isFile()) placeFile(path, copy, copied.has(path))
  }

  fs.mkdirSync(inCopy(dirname(move.to)), { recursive: true })
  place(top, fs.statSync(top))
  removeEmptied(inCopy(move.from))
}

function placeFile(file: string, copy: string, mustBeCopied: boolean): void {
  // Windows lets few users make a symbolic link to a file.
  if (mustBeCopied || process.platform === 'win32') fs.copyFileSync(file, copy, fs.constants.COPYFILE_EXCL)
  else fs.symlinkSync(file, copy)
}
