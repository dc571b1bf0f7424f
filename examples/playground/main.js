import 'katex/dist/katex.min.css'
import 'markmoor/style.css'
import './layout.css'
import { control, element, showLine } from './dom.js'
import {
  deleteDraft,
  draftKeys,
  hasUnsavedDrafts,
  readDraft,
  saveDraft,
  titleOf,
  tryStorage,
} from './drafts.js'
import optional from './features.md'
import basics from './sample.md'
import { applySettings, readSettings, render, settingControls } from './settings.js'
import { fromFragment, isShared, toFragment } from './share.js'

const SAMPLES = new Map([
  ['Basics', basics],
  ['Optional features', optional],
])
const VIEW = 'markmoor-view'
const NOT_SAVED = 'This browser does not let the playground keep your text. Copy it, or share it as a link.'

const [sample, source, share, remove, link] = ['sample', 'source', 'share', 'delete', 'link'].map(control)
const [page, ids, messages, status] = ['.page', '.ids', '.messages', '[role=status]'].map((selector) =>
  document.querySelector(selector),
)

/** The sample's name or the draft's key, and its text as this tab last saw it. */
let current

function idItem({ id, kind }) {
  const anchor = element('a', { href: `#${encodeURIComponent(id)}` }, id)
  return element('li', {}, anchor, ' ', element('small', {}, kind))
}

function messageItem({ line, column, code, message }) {
  const words = [element('b', {}, `${line}:${column}`), ` ${message} `, element('small', {}, code)]
  return element('li', {}, element('button', { onclick: () => showLine(source, line) }, ...words))
}

function listTexts() {
  const drafts = draftKeys().map(
    (key, index) => new Option(`Draft ${index + 1}: ${titleOf(readDraft(key))}`, key),
  )
  sample.replaceChildren(...[...SAMPLES.keys()].map((name) => new Option(name)), ...drafts)
  sample.value = current.key
  remove.disabled = SAMPLES.has(current.key)
}

function update() {
  // A reload brings back this tab's view, and a new tab starts from the last of any.
  const view = JSON.stringify({ key: current.key, settings: readSettings() })
  tryStorage(() => [sessionStorage, localStorage].map((storage) => storage.setItem(VIEW, view)))
  listTexts()
  status.textContent = hasUnsavedDrafts() ? NOT_SAVED : ''
  link.hidden = true

  const result = render(source.value)
  // Neither host lets the page's own HTML through, but remark leaves the addresses of links to a sanitiser.
  page.innerHTML = result.html
  for (const each of page.querySelectorAll('a'))
    if (each.protocol === 'javascript:') each.removeAttribute('href')
  ids.replaceChildren(...result.anchors.map(idItem))
  messages.replaceChildren(...result.messages.map(messageItem))
}

/** Opens a sample or a draft, or the first sample if it is gone. */
function open(key) {
  const text = SAMPLES.get(key) ?? readDraft(key)
  current = text === undefined ? { key: 'Basics', text: basics } : { key, text }
  source.value = current.text
  update()
}

/** An edit of a sample starts a new draft. So does an edit of a draft that another tab has changed meanwhile. */
function keepEdit() {
  const isOwn = readDraft(current.key) === current.text
  current = { key: saveDraft(source.value, isOwn ? current.key : undefined), text: source.value }
  update()
}

/** Opens the page in the address as a draft, beside those that there are. */
function openShared() {
  if (!isShared(location.hash)) return
  const shared = fromFragment(location.hash)
  // The address would otherwise bring back the shared text, in place of later edits, on a reload or Back.
  history.replaceState(null, '', location.pathname)
  if (!shared) {
    status.textContent = 'This link is damaged, or was cut short.'
    return
  }
  applySettings(shared.settings)
  open(draftKeys().find((key) => readDraft(key) === shared.text) ?? saveDraft(shared.text))
}

async function shareLink() {
  try {
    link.value = new URL(toFragment({ text: source.value, settings: readSettings() }), location.href)
    link.hidden = false
    link.select()
    await navigator.clipboard.writeText(link.value)
    status.textContent = 'The link is copied.'
  } catch (error) {
    status.textContent = link.hidden ? error.message : 'Copy this link:'
  }
}

source.addEventListener('input', keepEdit)
sample.addEventListener('input', () => open(sample.value))
for (const each of settingControls) each.addEventListener('input', update)
share.addEventListener('click', shareLink)
remove.addEventListener('click', () => {
  if (!confirm('Delete this draft for good?')) return
  deleteDraft(current.key)
  open('Basics')
})
addEventListener('hashchange', openShared)
addEventListener('beforeunload', (event) => hasUnsavedDrafts() && event.preventDefault())

const view = tryStorage(() => JSON.parse(sessionStorage.getItem(VIEW) ?? localStorage.getItem(VIEW)))
applySettings(view?.settings)
open(view?.key)
openShared()
