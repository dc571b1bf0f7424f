// An entry as a bibliography shows it, in the wording of BibTeX's standard styles. A missing field is left out.
import { type Output, textOf } from '#markmoor'
import type { Entry, Person } from '../bibtex/entry.js'
import { fromTex, link, plainAddress } from '../bibtex/tex.js'
import { emphasised, joined, listed, wordsOf, yearOf } from './phrases.js'

/** The full reference of an entry. */
export function referenceOf(entry: Entry): Output {
  return joined(' ', ...sentencesOf(entry).map(sentence), sentence(webLinksOf(entry)))
}

/** Where an entry's work can be read, if it says. */
export function addressOf({ fields: { doi, url } }: Entry): string | undefined {
  return doi ? doiAddress(plainAddress(doi)) : url && plainAddress(url)
}

/** The address of a DOI, which may be written as an address already. */
export function doiAddress(doi: string): string {
  return `https://doi.org/${doi.replace(/^(?:doi:|https?:\/\/(?:dx\.)?doi\.org\/)/i, '')}`
}

/** Each sentence is a list of clauses. */
function sentencesOf(entry: Entry): Output[][] {
  const { type, fields } = entry
  const field = (name: string) => fields[name] !== undefined && fromTex(fields[name])
  const after = (words: string, output: Output) => output && [words, output]

  const authors = namesOf(entry.authors)
  const editors = entry.editors.length > 0 && [
    namesOf(entry.editors),
    entry.editors.length > 1 ? ', editors' : ', editor',
  ]
  const title = fromTex(fields.title, inSentenceCase)
  const bookTitle = emphasised(fields.title)
  const date = joined(' ', field('month'), yearOf(entry))
  const pages = fields.pages !== undefined && textOf(field('pages')).replace(/-+/g, '–')
  const chapter = [after('chapter ', field('chapter')), after('pages ', pages)]
  const edition = fields.edition !== undefined && [
    fromTex(fields.edition, (text) => text.toLowerCase()),
    ' edition',
  ]
  const [address, note, organization, publisher] = ['address', 'note', 'organization', 'publisher'].map(field)
  const series = (volume: string, number: string) =>
    fields.volume
      ? [volume, field('volume'), after(' of ', field('series'))]
      : fields.number
        ? [number, field('number'), after(' in ', field('series'))]
        : field('series')
  const inSeries = series('volume ', 'number ')
  const within = (...clauses: Output[]) => [
    after('In ', joined(', ', editors, emphasised(fields.booktitle), inSeries, ...clauses)),
  ]
  const meeting = (host: Output) =>
    address
      ? [
          [address, date],
          [host, publisher],
        ]
      : [[host, publisher, date]]

  switch (type) {
    case 'article': {
      const issue = [field('volume'), fields.number && ['(', field('number'), ')']]
      const place = pages && (fields.volume ? [issue, ':', pages] : ['pages ', pages])
      return [[authors], [title], [emphasised(fields.journal ?? fields.journaltitle), place, date], [note]]
    }
    case 'book':
      return [
        [authors || editors],
        [bookTitle],
        [series('Volume ', 'Number ')],
        [publisher, address, edition, date],
        [after('ISBN ', field('isbn'))],
        [note],
      ]
    case 'inbook':
      return [
        [authors || editors],
        [bookTitle, ...chapter],
        [series('Volume ', 'Number ')],
        [publisher, address, edition, date, note],
      ]
    case 'booklet':
      return [[authors], [title], [field('howpublished'), address, date, note]]
    case 'incollection':
      return [[authors], [title], within(...chapter), [publisher, address, edition, date]]
    case 'inproceedings':
    case 'conference':
      return [[authors], [title], within(pages), ...meeting(organization), [note]]
    case 'proceedings': {
      const [first = [], ...rest] = meeting(editors && organization)
      return [[editors || organization], [bookTitle, inSeries, ...first], ...rest, [note]]
    }
    case 'manual':
      return [[authors], [bookTitle], [organization, address, edition, date], [note]]
    case 'mastersthesis':
      return [[authors], [title], ["Master's thesis", field('school'), address, date], [note]]
    case 'phdthesis':
      return [[authors], [bookTitle], [field('type') || 'PhD thesis', field('school'), address, date], [note]]
    case 'techreport': {
      const kind = joined(' ', field('type') || 'Technical Report', field('number'))
      return [[authors], [title], [kind, field('institution'), address, date], [note]]
    }
    case 'unpublished':
      return [[authors], [title], [note, date]]
    default:
      return [[authors], [title], [field('howpublished'), date], [note]]
  }
}

function webLinksOf({ fields }: Entry): Output[] {
  const [url, eprint, pubmed, doi] = ['url', 'eprint', 'pubmed', 'doi'].map((name) =>
    plainAddress(fields[name] ?? ''),
  )
  return [
    url && ['URL: ', link(url), fields.urldate && [' (visited on ', fromTex(fields.urldate), ')']],
    eprint && link(eprint.includes('://') ? eprint : `https://arxiv.org/abs/${eprint}`, `arXiv:${eprint}`),
    pubmed && link(`https://www.ncbi.nlm.nih.gov/pubmed/${pubmed}`, `PMID:${pubmed}`),
    doi && link(doiAddress(doi), `doi:${doi}`),
  ]
}

function namesOf(persons: readonly Person[]): Output {
  return listed(
    persons.map(({ given, particles, family, suffix }) =>
      joined(', ', wordsOf(...given, ...particles, ...family), wordsOf(...suffix)),
    ),
  )
}

function inSentenceCase(text: string, isFirst: boolean): string {
  const lower = text.toLowerCase()
  return isFirst ? lower.replace(/^./u, (letter) => letter.toUpperCase()) : lower
}

function sentence(clauses: readonly Output[]): Output {
  const whole = joined(', ', ...clauses)
  return whole && [whole, !/[.?!]$/.test(textOf(whole)) && '.']
}
