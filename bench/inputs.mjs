// Pages that would make a careless parser quadratic, and pages past each limit.

const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('')
const run = (piece) => (count) => piece.repeat(count)
const nested = (depth) => `${':::note\n'.repeat(depth)}core\n${':::\n'.repeat(depth)}\n`

/** Each makes a page of about `count` pieces. */
export const growing = {
  'equal headings': run('## Same\n\n'),
  'equal headings, and the contents': (count) => `[[toc]]\n\n${'## Same\n\n'.repeat(count)}`,
  'equations and references': (count) =>
    times(count, (n) => `$$x_${n}$$ (e${n})\n\nSee {eq}\`e${count - n - 1}\`.\n\n`),
  'labels and references': (count) =>
    times(count, (n) => `(s${n})=\n## Part ${n}\n\nSee :ref[s${count - n - 1}].\n\n`),
  'broken links': (count) => times(count, (n) => `## Part ${n}\n\n[a](#prat-${n})\n\n`),
  'unknown references': (count) => times(count, (n) => `(part-${n})=\nSee {ref}\`prat-${n}\`.\n\n`),
  'roles in one paragraph': run(':sub[a] {sup}`b` |v| '),
  'unknown roles in one paragraph': run('{nope}`a` |w| '),
  'unclosed roles': run(':sub[a '),
  'unclosed backtick roles': (count) => `${':sub:'.repeat(count)}\``,
  'unclosed fences': run(':::note\n'),
  'unclosed dollars': run('$$ a $ b\n\n'),
  'unclosed dollars in one line': run('$a '),
  'unclosed \\begin': run('\\begin{align}\n'),
  'run of |': run('|a |'),
  'run of {{': run('{{ '),
  'run of :': run(':a::'),
  'run of backticks': run('`a`_ `` '),
  'deep nesting': (count) => nested(30).repeat(count / 50),
}

const doubling = (depth) =>
  `|s0|\n\n${times(depth, (n) => `.. |s${n}| replace:: |s${n + 1}| |s${n + 1}|\n`)}.. |s${depth}| replace:: word\n`

/** Each is past one limit. Files are those that `readFile` makes up. */
export const excessive = {
  'nested directives': nested(5000),
  'nested roles': `${':sub['.repeat(5000)}core${']'.repeat(5000)}`,
  'nested substitutions': `|s0|\n\n${times(5000, (n) => `.. |s${n}| replace:: |s${n + 1}|\n`)}`,
  'doubling substitutions': doubling(30),
  'nested includes': '::include[chain-0.md]',
  'doubling includes': '::include[twice-0.md]',
  'many includes': '::include[small.md]\n\n'.repeat(5000),
  'large includes': '::include[large.md]\n\n'.repeat(500),
}

/** The options under which all of them are rendered. */
export const options = {
  dollars: true,
  substitutions: { v: '*2.1*' },
  readFile(path) {
    const [, kind, number] = /^(\w+)(?:-(\d+))?/.exec(path)
    const next = `::include[${kind}-${Number(number) + 1}.md]\n\n`
    return {
      chain: next,
      twice: number < 15 ? next + next : 'Leaf',
      small: 'Small',
      large: `${'word '.repeat(20)}\n\n`.repeat(1000),
    }[kind]
  },
}
