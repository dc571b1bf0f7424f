// The controls that say how a page is rendered.
import katex from 'katex'
import * as optional from 'markmoor/features'
import { styleNames } from 'markmoor/slug'
import { hosts } from '../render.js'
import { control, element } from './dom.js'

const features = Object.entries(optional).map(([name, create]) => [name, create()])

const choices = (names) => names.map((name) => new Option(name))
control('host').append(...choices(Object.keys(hosts)))
control('style').append(...choices(styleNames))
control('alias').append(...choices(styleNames))
control('alias').value = 'python-markdown'
for (const [name] of features) {
  const box = element('input', { type: 'checkbox', name, checked: true })
  control('features').append(element('label', {}, box, ` ${name}`))
}

export const settingControls = [...document.querySelectorAll('.setting select, .setting input')]

const isSwitch = ({ type }) => type === 'checkbox'

/** The value of each control, by its name. */
export function readSettings() {
  return Object.fromEntries(
    settingControls.map((each) => [each.name, isSwitch(each) ? each.checked : each.value]),
  )
}

/** Sets the controls. Settings come from links too, so a value that a control does not offer is passed over. */
export function applySettings(settings) {
  for (const each of settingControls) {
    const value = settings?.[each.name]
    if (isSwitch(each)) each.checked = typeof value === 'boolean' ? value : each.checked
    else if ([...each.options].some((option) => option.value === value)) each.value = value
  }
}

/** Renders a text as the controls say. */
export function render(text) {
  const { host, style, alias, dollars, brackets, ...isOn } = readSettings()
  return hosts[host](text, {
    style,
    aliases: alias ? [alias] : [],
    dollars,
    brackets,
    features: features.flatMap(([name, feature]) => (isOn[name] ? feature : [])),
    permalink: 'after',
    numberFigures: true,
    renderMath: katex.renderToString,
  })
}
