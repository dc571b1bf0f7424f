import 'katex/dist/katex.min.css'
import 'markmoor/style.css'
import './layout.css'
import katex from 'katex'
import { cards, docutils, glossary, intersphinx, myst, tabs, theorems } from 'markmoor/features'
import { styleNames } from 'markmoor/slug'
import { hosts } from '../render.js'
import optional from './features.md'
import basics from './sample.md'

const samples = { Basics: basics, 'Optional features': optional }
const features = [myst(), tabs(), theorems(), glossary(), cards(), intersphinx(), docutils()]

const [sample, host, style, alias, source] = ['sample', 'host', 'style', 'alias', 'source'].map((name) =>
  document.querySelector(`[name=${name}]`),
)
const [page, ids, messages] = ['.page', '.ids', '.messages'].map((name) => document.querySelector(name))

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

function idItem({ id, kind }) {
  const link = element('a', { href: `#${encodeURIComponent(id)}` }, id)
  return element('li', {}, link, ' ', element('small', {}, kind))
}

function messageItem({ line, column, code, message }) {
  const button = element('button', { onclick: () => selectLine(line) }, `${line}:${column}`)
  return element('li', {}, button, ` ${message} `, element('small', {}, code))
}

function selectLine(line) {
  const lines = source.value.split('\n').slice(0, line)
  const end = lines.join('\n').length
  source.setSelectionRange(end - lines.at(-1).length, end)
  source.focus()
}

function update() {
  const result = hosts[host.value](source.value, {
    style: style.value,
    aliases: alias.value ? [alias.value] : [],
    features,
    permalink: 'after',
    numberFigures: true,
    renderMath: katex.renderToString,
  })
  // Neither host lets the page's own HTML through, but remark leaves the addresses of links to a sanitiser.
  page.innerHTML = result.html
  for (const link of page.querySelectorAll('a'))
    if (link.protocol === 'javascript:') link.removeAttribute('href')
  ids.replaceChildren(...result.anchors.map(idItem))
  messages.replaceChildren(...result.messages.map(messageItem))
}

const choices = (names) => names.map((name) => new Option(name))
sample.append(...choices(Object.keys(samples)))
host.append(...choices(Object.keys(hosts)))
style.append(...choices(styleNames))
alias.append(...choices(styleNames))
alias.value = 'python-markdown'
source.value = basics

sample.addEventListener('input', () => {
  source.value = samples[sample.value]
})
for (const control of [sample, host, style, alias, source]) control.addEventListener('input', update)
update()
