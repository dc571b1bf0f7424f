// How generators name the files that a page pulls in. In each pattern, the last group that takes part is the path.

/** One way to name a file. */
export interface PulledPath {
  /** With the flags `d` and `g`. */
  pattern: RegExp
  /** Whether the generator acts on it in blocks of code and in comments too. */
  worksAnywhere?: boolean
  /** Whether a bare path counts from a folder of the site, and not from the page. */
  isFromTop?: boolean
  /** The folder, within such a one, from which it counts. */
  within?: string
  /** Whether it is JavaScript, where a bare name is a package and an extension may be left out. */
  isModule?: boolean
  /** Whether its path is a list of paths, one on each line. */
  isList?: boolean
}

/** The syntax of all generators, since one that is not known may have any of it. */
export const PULLED_PATHS: readonly PulledPath[] = [
  // MkDocs' snippets, alone and in a block.
  { pattern: /^[ \t>]*-+8<-+[ \t]+["']([^"':\r\n]+)/dgm, worksAnywhere: true, isFromTop: true },
  {
    pattern: /^[ \t]*-+8<-+$([\s\S]*?)^[ \t]*-+8<-+$/dgm,
    worksAnywhere: true,
    isFromTop: true,
    isList: true,
  },
  // MkDocs' include-markdown, and Jekyll.
  { pattern: /\{%-?\s*include(?:-markdown|_relative)?\s+["']?([^\s"'%]+)/dg, worksAnywhere: true },
  // VitePress' includes and snippets of code.
  { pattern: /<!--\s*@include:\s*([^\s#{][^#{\r\n]*?)(?=[#{]|\s*-->)/dg, worksAnywhere: true },
  { pattern: /^[ \t]*<<<[ \t]*([^\s#{[][^#{[\r\n]*?)(?=[ \t]*(?:[#{[]|$))/dgm },
  // A static file of Docusaurus.
  { pattern: /\buseBaseUrl\(\s*["']([^"'?#\r\n]+)/dg, isFromTop: true, within: 'static' },
  // MDX, and Vue's <script>. What stands before a `!` is a loader of webpack's.
  {
    pattern:
      /(?:^[ \t]*(?:(?:import|export|\})[^'"\r\n]*\bfrom|import)\s*|\b(?:require|import)\(\s*)["'](?:[^"'\r\n]*!)?([^"'?\r\n]+)/dgm,
    isModule: true,
  },
]

/** What stands for a folder of the site at the start of such a path: Docusaurus', VitePress' and Astro's. */
export const FOLDER_ALIAS: RegExp = /^(?:@site\/|@\/?|~\/|\/)/

/** What stands for a top folder at the start of a link: `/`, or Docusaurus' alias. */
export const LINK_ROOT: RegExp = /^(?:@site)?\//
