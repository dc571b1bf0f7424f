// Plays two stored answers back a few characters at a time, as a model would send them.
import 'katex/dist/katex.css'
import 'markmoor/style.css'
import './layout.css'
import DOMPurify from 'dompurify'
import loan from './answers/loan.md'
import savings from './answers/savings.md'
import { htmlOf } from './with-markdown-it.js'

const EXCHANGES = [
  { id: 'm1', question: 'How is the monthly payment of a loan worked out?', answer: loan },
  { id: 'm2', question: 'And if I save each month instead?', answer: savings },
]
const CHARACTERS_PER_FRAME = 7

const chat = document.querySelector('main')

function show(element, message) {
  element.innerHTML = DOMPurify.sanitize(htmlOf(message), { SANITIZE_NAMED_PROPS: true })
  element.ariaBusy = String(!message.isDone)
}

async function* stream(answer) {
  for (let start = 0; start < answer.length; start += CHARACTERS_PER_FRAME) {
    await new Promise(requestAnimationFrame)
    yield answer.slice(start, start + CHARACTERS_PER_FRAME)
  }
}

for (const { id, question, answer } of EXCHANGES) {
  const asked = Object.assign(document.createElement('p'), { className: 'question', textContent: question })
  const reply = document.createElement('article')
  chat.append(asked, reply)
  let text = ''
  for await (const piece of stream(answer)) {
    text += piece
    show(reply, { id, text, isDone: false })
  }
  show(reply, { id, text, isDone: true })
}
