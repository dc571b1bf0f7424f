import 'katex/dist/katex.min.css'
import 'markmoor/style.css'

export { default } from 'vitepress/theme'
