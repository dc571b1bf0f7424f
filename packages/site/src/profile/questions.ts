// What we know of a generator, as the questions that the checker, the index and `pin` ask of it.
// A file or folder is always a full path. A URL is a decoded path that starts with `/` and has the site's base.
import type { Config, Message, Options } from '#core'
import type { BookRules } from '../books/rules.js'
import type { FrontMatter } from '../pages/front-matter.js'
import type { ConfigValue } from '../placed/config-value.js'
import type { IdWriting } from './id-writing.js'
import type { PageReading, WrittenLink } from './page-reading.js'

/** One generator. Its module is loaded on every run, so it loads a parser only in `open`. */
export interface Profile {
  /** What the `profile` option and an index call it. */
  name: string
  /** Its name in messages. */
  title: string
  /** The files, from a site's folder, that mark it, such as its config file. The first found counts. */
  configFiles: readonly string[]
  /**
   * Reads the settings of a site, and never runs them. What cannot be read becomes an assumption, not an error.
   * Returns nothing if the config file is that of another kind of site.
   */
  open(context: SiteContext): GeneratorSite | undefined
}

/** The profiles that a project chooses among. */
export interface ProfileSet {
  /** Those that are found by their config files. */
  generators: readonly Profile[]
  /** For the pages that are outside the site, in a project that has one. */
  besideSite: Profile
  /** For the pages of a project that has no site, and for those that we render. */
  withoutSite: Profile
}

/** Where a site is, and the means to read it. */
export interface SiteContext {
  /** The folder from which `configFiles` count. */
  folder: string
  /** It is missing where the user names a profile and there is no such file. The generator's defaults then hold. */
  configFile: string | undefined
  /** The top of the repository, or else of the project. */
  top: string
  /** The top of the git repository, if the site is in one. */
  repository: string | undefined
  /** Markmoor's config, as the user wrote it. */
  config: Config
  /** A file's text, if it can be read. */
  read(file: string): string | undefined
  /** The settings in a JSON, YAML, TOML or JavaScript file. No code is run, so what is computed is left out. */
  readConfig(file: string): Readonly<Record<string, unknown>>
  /** For `navigation` and `redirects`: the same, or a page's front matter, as values that know where they are written. */
  readPlaced(file: string): ConfigValue
  /** The same for a file of any other kind: the texts that the first group of a pattern matches. */
  findPlaced(file: string, pattern: RegExp): ConfigValue[]
  /** The names of the files and folders that are right in a folder. */
  namesIn(folder: string): readonly string[]
  /** Every file below a folder, sorted, as a path from it with `/`. Only `node_modules` and `.git` are left out. */
  filesIn(folder: string): readonly string[]
  /** Whether there is such a file. Letter case counts on every system. */
  isFile(file: string): boolean
  /** Whether there is such a folder. */
  isFolder(path: string): boolean
  /** Whether a `.gitignore` in the site's folder or above it names a path, as it does what a build writes. */
  isIgnored(path: string): boolean
  /** The folders in which a project's site may be: this one and those a few levels below, the shallowest first. */
  nearFolders(): readonly string[]
  /** A page's front matter. Given `keys`, it is empty unless one of them is there, which saves parsing most pages. */
  frontMatter(file: string, keys?: readonly string[]): FrontMatter
}

/** One site, as its generator would build it. All but `pages`, `served`, `follow`, `navigation` and `redirects` must be cheap. */
export interface GeneratorSite {
  /** The folders that hold its Markdown, the main one first. Labels are shared among them all. */
  pageFolders: readonly string[]
  /** The pages with which a file shares labels, where versions or translations repeat them. Those pages give the same object. */
  scopeOf?(file: string): LabelScope
  /** Whether a Markdown file is the generator's, be it a page, a partial or a draft. The default is all in `pageFolders`. */
  owns?(file: string): boolean
  /** The URL of the site's top, which ends in `/`. A link that leaves it is not checked. */
  base: string
  /** The address at which it is published. Links that name its host, and a path below `base`, are followed. */
  siteUrl?: string | undefined
  /** Whether authors write the base in each link to a page, so that a link which would arrive with it is broken. */
  linksNeedBase?: boolean
  /** Whether its build runs Markmoor. If not, `check`, `index` and `pin` take our roles, directives and labels for text. */
  runsMarkmoor: boolean
  /** Whether its markup is ours, so that `render` too reads pages with its `options`, `reading` and `book`. */
  rendersAlike?: boolean
  /** The options that make Markmoor read as the generator does, such as `style`. Each that the user sets wins. */
  options: Options
  /** What could not be read from the config. The summary says each once, and `pages` may add to the list. */
  assumptions: readonly Assumption[]
  /**
   * Every URL that a Markdown file is served at. Drafts, partials and excluded files are left out. Asked once.
   * Without it, every file is a page and has no URL of its own.
   */
  pages?(): readonly ServedPage[]
  /** Why a file that it owns is no page, such as `it is a draft`. */
  whyNoPage?(file: string): string | undefined
  /**
   * What else the built site has at a URL. As a static server would, the checker asks in turn for `/a`, `/a.html`
   * and `/a/index.html`, and for `/a/` it asks for `/a/index.html`. Pages come first.
   */
  served?(url: string): Served | undefined
  /** Why a URL at which nothing is known may be served all the same, such as by a plugin that makes pages. */
  mayServe?(url: string): string | undefined
  /**
   * What the generator does with a link of a page. It is not asked about `#fragment` alone, or other sites.
   * Without it, links are followed leniently: among the files and then among the URLs.
   */
  follow?(link: LinkToFollow, from: ServedPage): Route
  /** Why a message about a name on a page may be no fault, in a clause. It is then counted as not checked. */
  whyUnchecked?(message: Message, page: string): string | undefined
  /** Without `follow`, the starts of paths that the generator may resolve by itself. Such links are not checked. */
  aliases?: readonly string[]
  /** How a reference must spell a page's URL, where that is not `url`: a generator may add its base by itself. */
  indexUrl?(page: ServedPage): string
  /** How it reads a page, beyond `options`. */
  reading?: PageReading
  /** The order and the numbers of its pages, where its config has a say in them. */
  book?: BookRules
  /** How an author writes an id. */
  ids: IdWriting
  /** The entries of its menus and sidebars. `check` follows them, and `mv` mends them. */
  navigation?(): readonly NavigationEntry[]
  /** What `mv` does about its redirects. They are followed through `served`, and those of the host need no profile. */
  redirects?(): RedirectWriting
  /** Further files that may name pages, in which `mv` points out an old name and leaves it to the author. */
  navigationFiles?(): readonly string[]
  /** For pages that no profile claims: what shows that some generator builds one, be it above the page or beside it. */
  signOf?(page: string): Sign | undefined
}

/** A place where a config names a page. */
export interface NavigationEntry {
  /** The text that names it. It is left out where the generator lists pages of its own accord. */
  written?: ConfigValue
  /**
   * Where such a text leads, given without its fragment. A relative URL counts from the site's base. A `folder` stands for
   * all the pages below it. It is not asked about an address that has a host.
   */
  follow(path: string): Route | { kind: 'folder'; folder: string }
  /** Whether the site may never show it, as in the code of a component. If it leads nowhere, it is then no finding. */
  mayBeUnused?: boolean
  /** What to write for a file, where that is not the end of its path or URL, as an id may not be. */
  nameOf?(file: string): string | undefined
}

/** How a site keeps the old URL of a page that moves. */
export interface RedirectWriting {
  /** Where its redirects lead. Those that lead to a moved page are mended, so that no chain grows. */
  targets?: readonly NavigationEntry[]
  /**
   * What to add for a page. `data` is merged into the mapping `into`: fields are added, and lists grow.
   * Gives nothing if the site is not set up to redirect.
   */
  add(from: ServedPage, to: ServedPage): { into: ConfigValue; data: Record<string, unknown> } | undefined
  /** How an author adds one, in whole sentences. It is shown where `mv` cannot. */
  advice?: string
}

/** A file that gives away a generator which has no profile. */
export interface Sign {
  /** The generator's name in messages. */
  title: string
  /** The site's folder. */
  folder: string
  file: string
  /** Whether the site's config plugs Markmoor in. */
  runsMarkmoor: boolean
}

/** What an edit can rest on: the `urls` at which files are served, or the `ids` that headings get. */
export type Topic = 'urls' | 'ids'

/** Pages that share their labels. */
export interface LabelScope {
  /** The folder from which their paths in the index count. */
  folder: string
  files: readonly string[]
}

/** A setting whose value cannot be known without running the config. */
export interface Assumption {
  /** A sentence: `The base is computed, so "/" is assumed.` */
  assumed: string
  /** A sentence: `Write it as a string, or set pageUrl.` */
  remedy: string
  /** What would differ if it were wrong. No edit that rests on that is made. The default is every topic. */
  leavesOpen?: readonly Topic[]
}

/** A Markdown file at one of its URLs. */
export interface ServedPage {
  file: string
  /** What the browser shows, from which relative links count: `/guide/`, `/guide` or `/guide.html`. */
  url: string
  /** The URL of the HTML file that is built. The default is `url` if that ends in `.html`, or else its `index.html`. */
  output?: string
  /** Whether this is a further URL of the file, as where it stands in for a translation. Its links must arrive from there too. */
  isFallback?: boolean
}

/** What is at a URL, other than a page. */
export type Served =
  /** A file that is copied. If it is HTML, its ids are read. */
  | { kind: 'file'; file: string }
  /** A page that the generator makes, such as a list of posts. Without `ids`, fragments are not checked. */
  | { kind: 'generated'; ids?: readonly string[] }
  /** `to` is a URL or another site's address, and may have a fragment. */
  | { kind: 'redirect'; to: string }

/** A link, with its address in parts. */
export interface LinkToFollow extends WrittenLink {
  /** The file in which it is written: the page, or what the page pulls in. */
  file: string
  /** Decoded, without query and fragment. */
  path: string
}

/** Where a link goes: among the files or among the URLs, never both. Its fragment is kept, unless one is given. */
export type Route =
  /**
   * The generator rewrites it to this file's URL, so the file must exist, and be a page if it is Markdown that the site
   * owns. Of several candidates, give the one that exists, or else the likeliest.
   */
  | { kind: 'file'; file: string; fragment?: string }
  /** It reaches the browser as this path, which may be relative to the page's URL. `hint` ends the message if it fails. */
  | { kind: 'url'; path: string; fragment?: string; hint?: string }
  /** It cannot arrive. `message` is whole sentences. */
  | { kind: 'broken'; message: string }
  /** `reason` is a clause, the same for all links of its kind: `a plugin resolves it`. */
  | { kind: 'unchecked'; reason: string }
