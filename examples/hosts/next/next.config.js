import createMdx from '@next/mdx'

// Turbopack takes a plugin by its name, with options that are plain data.
const withMdx = createMdx({ options: { remarkPlugins: [['markmoor/remark', { style: 'python-markdown' }]] } })

export default withMdx({ output: 'export', distDir: 'dist', pageExtensions: ['jsx', 'mdx'] })
