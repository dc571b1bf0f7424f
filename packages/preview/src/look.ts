// The preview's own styles and script. A page holds them itself, and reads well without the script.

/** For every page. `markmoor-more` is the cue of Markmoor's stylesheet that a block scrolls. */
export const PAGE_STYLE: string = `:root { color-scheme: light dark; scroll-padding-top: 4rem }
body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: break-word }
h1, h2, h3 { line-height: 1.25 }
img, video, iframe { max-width: 100% }
img { object-fit: contain }
pre { padding: 0.75rem; background: #8881 }
table { display: block; width: fit-content; max-width: 100%; border-collapse: collapse }
dt { font-weight: 600 }
.task-list-item { list-style: none }
th, td { padding: 0.25rem 0.75rem; border: 1px solid #8886 }
pre, table, main :is(p, ul, ol, dl):has(.katex) { position: relative; overflow: auto hidden }
@supports (animation-timeline: scroll()) {
  pre, table, main :is(p, ul, ol, dl):has(.katex) { animation: markmoor-more linear both; animation-timeline: scroll(self inline) }
}
:target:not(main, :empty), :not(main):has(> :target:empty), main > :target:empty + * { background-color: #fc03; outline: 0.25rem solid #fc03 }`

/** For the pages of a book. On a narrow screen, a button at the top opens the contents. */
export const BOOK_STYLE: string = `
.book-skip { position: fixed; top: 0; left: 0; z-index: 2; padding: 0.75rem 1rem; background: Canvas }
.book-skip:not(:focus) { translate: 0 -100% }
.book-bar { position: sticky; top: 0; z-index: 1; margin: -2rem -1rem 0; background: Canvas; border-bottom: 1px solid #8886 }
.book-bar button { padding: 0.6rem 1rem; font: inherit; background: none; border: 0; cursor: pointer }
.book-bar button::before { content: '☰ ' / '' }
.book-contents { inset: 0 auto 0 0; box-sizing: border-box; width: min(18rem, 85vw); height: auto; margin: 0; padding: 1rem; font-size: 0.9rem; line-height: 1.35; border: 0; border-right: 1px solid #8886 }
.book-contents::backdrop { background: #0006 }
.book-contents p { margin: 1rem 0 0.25rem; font-weight: 600 }
.book-contents ul { margin: 0; padding: 0; list-style: none }
.book-contents ul ul { padding-left: 1rem }
.book-contents a { display: block; padding: 0.25rem 0.5rem; color: inherit; text-decoration: none }
.book-contents a:hover, .book-contents [aria-current] { background: #8883 }
.book-neighbours { display: flex; gap: 2rem; margin-top: 3rem; padding-top: 1rem; border-top: 1px solid #8886 }
.book-neighbours a { min-width: 0 }
.book-neighbours [rel=prev]::before { content: '← ' / '' }
.book-neighbours [rel=next] { margin-left: auto; text-align: right }
.book-neighbours [rel=next]::after { content: ' →' / '' }
@media screen and (min-width: 64rem) {
  body { padding-left: 20rem }
  .book-bar button { display: none }
  .book-bar { border: 0; margin: 0 }
  .book-contents { display: block }
}
@media print { .book-skip, .book-bar, .book-contents, .book-neighbours { display: none } }`

/** Keeps Enter from closing the open tab, and brings the current page into the middle of the contents. */
export const SCRIPT: string = `document.addEventListener('click', (event) => {
  if (event.target.closest('.markmoor-tab[open] > summary')) event.preventDefault()
})
const contents = document.querySelector('.book-contents')
const current = contents?.querySelector('[aria-current]')
const showCurrent = () => current && contents.scrollTo(0, current.offsetTop - contents.clientHeight / 2)
contents?.addEventListener('toggle', showCurrent)
showCurrent()`
