export const control = (name) => document.querySelector(`[name=${name}]`)

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** Selects a line of a text area, and scrolls it to the middle. */
export function showLine(area, line) {
  const lines = area.value.split('\n').slice(0, line)
  const end = lines.join('\n').length
  const start = end - lines.at(-1).length
  area.setSelectionRange(start, end)
  area.focus()

  // Long lines wrap, so the height of the text above is measured in a copy of the area.
  const copy = element('textarea', { value: area.value.slice(0, start) })
  copy.style.cssText = `position: fixed; box-sizing: border-box; width: ${area.clientWidth}px; height: 0; overflow: hidden`
  area.after(copy)
  area.scrollTop = copy.scrollHeight - area.clientHeight / 2
  copy.remove()
  // On a narrow screen the area stands far above the messages.
  area.scrollIntoView({ block: 'nearest' })
}
