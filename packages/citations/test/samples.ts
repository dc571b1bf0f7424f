export const bibtex = `@book{neap, author = {Ann van Neap and Bo Ebb and Cy Flood}, title = {Neaps}, year = 2001, doi = {10.1000/x}}
@book{airy, author = {George Airy}, title = {Tides and Waves}, year = 1845}
@misc{spare, title = {Spare}}`
export const LIST = '\n\n```{bibliography}\n```\n'
export const CITED = '.markmoor-citation'
