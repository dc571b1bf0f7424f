/** What the commonest codes mean, and what to do about each. */
const RULES: Readonly<Record<string, [meaning: string, help: string]>> = {
  'broken-link': [
    'A link or an image leads to no page, file or id.',
    'Correct its address. "markmoor check --fix" mends those whose remedy is certain.',
  ],
  'removed-anchor': [
    'A page or an id of an earlier release is gone.',
    'Links from other sites may still lead there. Keep the old id, or redirect the old URL.',
  ],
  'duplicate-id': ['An id or a label is taken already.', 'Give one of the two another name.'],
  'unknown-reference': ['A reference names nothing.', 'Correct the name, or define it.'],
  'unknown-role': ['A role is not known.', 'Correct its name, or define it in the config.'],
  'unknown-directive': ['A directive is not known.', 'Correct its name, or define it in the config.'],
  'include-failed': ['An included file cannot be read.', 'Correct its path.'],
  'not-a-heading': ['A line looks like a heading, and is a paragraph.', 'Put a plain space after the "#".'],
  'read-failed': ['A file cannot be read.', 'Make it readable, and save it as UTF-8.'],
}

const IGNORING = 'To let a finding pass, put <!-- markmoor-ignore --> on a line above its block.'

/** The description of a code. Features bring their own codes, so any other is described by its words. */
export function ruleOf(id: string): object {
  const [meaning, help] = (Object.hasOwn(RULES, id) && RULES[id]) || [
    `A page has a fault: ${id.replaceAll('-', ' ')}.`,
    'The message says what is wrong.',
  ]
  return {
    id,
    shortDescription: { text: meaning },
    fullDescription: { text: `${meaning} ${help}` },
    help: { text: `${help} ${IGNORING}` },
  }
}
