// Routes that are named like files, in which `[name]` stands for one name of a path, and `[...name]` for any number.
import { escapeRegExp } from './tools.js'

const PARAMETER = /\[(?:\.{3})?\w+\]/g

/** Matches a route's paths, without slashes at their ends. Each parameter is a group. */
export function routePattern(route: string): RegExp {
  const parts = trimSlashes(route).split(/(\/?\[\.{3}\w+\]|\[\w+\])/)
  const sourceOf = (part: string) => {
    if (part.includes('[...')) return part.startsWith('/') ? '(?:/(.*))?' : '(.*)'
    return part.startsWith('[') ? '([^/]+)' : escapeRegExp(part)
  }
  return new RegExp(`^${parts.map(sourceOf).join('')}$`)
}

/** The route `to`, filled with what a path gives the parameters of `from`, if that has some and fits it. */
export function filledRoute(path: string, from: string, to: string): string | undefined {
  const names: string[] | null = from.match(PARAMETER)
  const values = names && routePattern(from).exec(path)
  return values ? to.replace(PARAMETER, (name) => values[names.indexOf(name) + 1] ?? '') : undefined
}

/** A path without a slash at either end. */
export function trimSlashes(path: string): string {
  return path.replace(/^\/|\/$/g, '')
}
