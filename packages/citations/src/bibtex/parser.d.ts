// The library's main entry also loads its parser of LaTeX, which is ten times the size.
declare module 'latex-utensils/out/src/bibtex/bibtex_parser_simple.js' {
  export const parse: typeof import('latex-utensils').bibtexParser.parse
}
