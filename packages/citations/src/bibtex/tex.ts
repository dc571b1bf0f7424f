// Turns the TeX of a field into text. Nothing here makes HTML of a field's words.
import { h, type Output } from '#markmoor'

/** Pairs between spaces, as a table. */
const table = (pairs: string) =>
  new Map([...pairs.matchAll(/(\S+)\s+(\S+)/g)].map(([, name = '', text = '']) => [name, text]))

const ACCENTS =
  table(`\` \u0300 ' \u0301 ^ \u0302 ~ \u0303 = \u0304 u \u0306 . \u0307 " \u0308 r \u030a H \u030b
  v \u030c d \u0323 c \u0327 k \u0328 b \u0331`)

const SYMBOLS =
  table(`ss ß ae æ AE Æ oe œ OE Œ aa å AA Å o ø O Ø l ł L Ł i ı j ȷ dh ð DH Ð th þ TH Þ dj đ DJ Đ ng ŋ
  NG Ŋ S § P ¶ pounds £ euro € copyright © textcopyright © textregistered ® texttrademark ™ textdegree ° dag †
  dots … ldots … textellipsis … textendash – textemdash — textquoteleft ‘ textquoteright ’ textquotesingle '
  textquotedblleft “ textquotedblright ” guillemotleft « guillemotright » textless < textgreater > textbar |
  textunderscore _ textasciitilde ~ textbackslash \\ textperiodcentered · slash / TeX TeX LaTeX LaTeX BibTeX BibTeX
  times × pm ± sim ∼ approx ≈ le ≤ leq ≤ ge ≥ geq ≥ infty ∞ to → rightarrow → ell ℓ alpha α beta β gamma γ delta δ
  epsilon ε varepsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ
  upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω`)

const LIGATURES = new Map([...table("--- — -- – `` “ '' ” ?` ¿ !` ¡"), ['~', '\u00a0'], ['$', '']])

/** The commands that only choose a font or guide TeX. Their words stay. */
const SILENT =
  /^(?:emph|text(?:it|bf|sc|tt|rm|sf|sl|up|normal|su(?:b|per)script)?|math\w+|[mh]box|em|it|bf|sc|tt|rm|sf|sl|relax|protect|ensuremath|[-/!@])$/

const TOKEN = new RegExp(
  [
    String.raw`\\(?:url|href) *\{(?<url>[^{}]*)\}(?:(?<=\\href *\{[^{}]*\})\{(?<shown>[^{}]*)\})?`,
    String.raw`\\(?<accent>[\x60'^~=."]|[urHvdckb](?![a-zA-Z])) *(?<letter>\{(?:\\[ij] ?|\p{L})\}|\\[ij](?![a-zA-Z]) ?|\p{L})`,
    String.raw`\\(?<command>[a-zA-Z]+|.)(?:(?<=[a-zA-Z]) )?`,
    String.raw`---?|\x60\x60|''|[?!]\x60|\w+|.`,
  ].join('|'),
  'gsu',
)

/** A field as text, with links for `\url`. `recase` gets each piece that no braces protect, and whether it is the first. */
export function fromTex(
  tex: string | undefined,
  recase?: (text: string, isFirst: boolean) => string,
): Output {
  const pieces: Output[] = []
  let depth = 0
  let isMath = false
  let isFirst = true
  for (const { 0: token, groups = {} } of tex?.matchAll(TOKEN) ?? []) {
    if (token === '{') depth++
    else if (token === '}') depth--
    else if (groups.url !== undefined)
      pieces.push(link(plainAddress(groups.url), groups.shown && fromTex(groups.shown)))
    else {
      if (token === '$') isMath = !isMath
      const text = textOfToken(token, groups)
      const cased = recase && depth === 0 && !isMath ? recase(text, isFirst) : text
      const last = pieces.at(-1)
      if (typeof last === 'string') pieces[pieces.length - 1] = last + cased
      else pieces.push(cased)
      isFirst &&= text === ''
    }
  }
  return pieces
}

/** An address without the backslashes that TeX needs in it. */
export function plainAddress(tex: string): string {
  return tex.replace(/^\\url *|\\(?=[_%&#~$])|[{}]/g, '')
}

/** A link, or only its words where the address is not one of the web. */
export function link(href: string, shown?: Output): Output {
  return /^(?:https?|ftp):\/\//i.test(href) ? h('a', { href }, shown || href) : shown || href
}

function textOfToken(
  token: string,
  { accent, letter = '', command }: Record<string, string | undefined>,
): string {
  if (accent !== undefined) return (letter.replace(/[\\{} ]/g, '') + ACCENTS.get(accent)).normalize()
  if (command === undefined) return LIGATURES.get(token) ?? token
  if (SILENT.test(command)) return ''
  if (/^[\\,;: ]$/.test(command)) return ' '
  return SYMBOLS.get(command) ?? (/^\w\w|^[a-z]/i.test(command) ? `\\${command} ` : command)
}
