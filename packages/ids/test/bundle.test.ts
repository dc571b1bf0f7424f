import { expect, test } from 'vitest'
import { bundle } from '../../../bench/bundle.mjs'

test.each(['markdown-it', 'remark', 'rehype'])(
  'ids from markmoor/%s brings nothing but its two packages',
  (host) => {
    const { files } = bundle('ids', `markmoor/${host}`)
    expect(files.filter((file) => !/^packages\/(?:slug|ids)\//.test(file))).toEqual([])
    expect(files).toContain(`packages/ids/dist/${host}.js`)
  },
)
