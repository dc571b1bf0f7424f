import { join } from 'node:path'
import { defineProfile } from 'markmoor/site'

const slug = (text) =>
  text
    .trim()
    .toLowerCase()
    .replace(/\s/g, '-')
    .replace(/[^\p{Alphabetic}\p{N}_-]/gu, '')

export default defineProfile({
  name: 'mdbook',
  title: 'mdBook',
  configFiles: ['book.toml'],
  open({ folder, configFile, readConfig, read, isFile }) {
    const src = join(folder, readConfig(configFile).book?.src ?? 'src')
    const listed = [...(read(join(src, 'SUMMARY.md')) ?? '').matchAll(/\]\((?:\.\/)?(.+\.md)\)/g)]
    const urlOf = (path) => `/${path.replace(/(^|\/)readme\.md$/i, '$1index.md').replace(/\.md$/, '.html')}`
    return {
      pageFolders: [src],
      options: { style: { slug } },
      pages: () => listed.map(([, path]) => ({ file: join(src, path), url: urlOf(path) })),
      whyNoPage: () => 'SUMMARY.md does not list it',
      // Every other file is copied, and the first chapter is also the front page.
      served(url) {
        if (url === '/index.html' || url === '/print.html') return { kind: 'generated' }
        return isFile(join(src, url)) ? { kind: 'file', file: join(src, url) } : undefined
      },
      // mdBook changes a link's ending and nothing else, so a link to README.md is broken.
      follow: ({ path }) => ({ kind: 'url', path: path.replace(/\.md$/, '.html') }),
    }
  },
})
