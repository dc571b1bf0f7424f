import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { expect, test } from 'vitest'
import { attachSubstitutions } from '#preset'
import { createPlugin } from '../src/plugin.js'
import { parseYaml } from '../src/yaml/light.js'

// This is the plugin as a bundle for browsers has it.
const substitutions = createPlugin(attachSubstitutions, { parseYaml })

function render(matter, body) {
  const plugins = [remarkParse, remarkFrontmatter, substitutions, remarkRehype, rehypeStringify]
  const file = unified().use(plugins).processSync(`---\n${matter}\n---\n\n${body}`)
  return [String(file), file.messages.map(({ ruleId, line }) => `${ruleId} ${line}`)]
}

test('a browser reads substitutions from the front matter', () => {
  const matter = 'app: &app {name: Moor}\nmyst:\n  substitutions:\n    app: *app'
  expect(render(matter, '{{ app.name }}')).toEqual(['<p>Moor</p>', []])
})

test('YAML that a browser cannot read gives a message, once the page needs it', () => {
  const matter = 'substitutions:\n  version: !!str 1.10'
  expect(render(matter, '{{ version }}')).toEqual(['<p>{{ version }}</p>', ['unread-front-matter 1']])
  expect(render(matter, 'Text.')).toEqual(['<p>Text.</p>', []])
})
