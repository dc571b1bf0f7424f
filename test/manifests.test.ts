// The root package ships the inner packages' code without their manifests, so the two must say the same.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { packageNames, read, root } from './support/project.js'

const umbrella = JSON.parse(read('package.json'))
const inner = Object.fromEntries(
  packageNames.map((name) => [name, JSON.parse(read('packages', name, 'package.json'))]),
)

const needsOf = (manifest) => Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies })
const sortedSet = (values) => [...new Set(values)].sort()
const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]

function specifiersIn(name) {
  const files = readdirSync(join(root, 'packages', name, 'src'), { recursive: true })
  return files
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => [
      ...read('packages', name, 'src', file).matchAll(
        /(?:^(?:import|export|\})[^'\n]* from |^import |\b(?:import|(?:meta|require|url\))\.resolve)\()'([^.'][^']*)'/gm,
      ),
    ])
    .map((match) => match[1])
    .filter((specifier) => !specifier.startsWith('node:'))
}

test("the root has the inner packages' dependencies, at the same ranges, and no others", () => {
  const thirdParty = (manifest) =>
    needsOf(manifest).flatMap(([name, range]) => (name.startsWith('@markmoor/') ? [] : `${name}@${range}`))
  expect(sortedSet(thirdParty(umbrella))).toEqual(sortedSet(Object.values(inner).flatMap(thirdParty)))
})

describe.each(Object.entries(inner))('%s', (name, manifest) => {
  test("has the root's version, licence and engines", () => {
    const { version, license, engines } = umbrella
    expect(manifest).toMatchObject({ version, license, engines })
  })

  test('maps each # import to the file that the root does', () => {
    const fromRoot = Object.entries(manifest.imports ?? {}).map(([alias, specifier]) => {
      // An import with conditions chooses among the package's own files.
      if (typeof specifier !== 'string')
        return [alias, JSON.parse(JSON.stringify(specifier).replaceAll('"./', `"./packages/${name}/`))]
      const [, published, subpath] = /^(@markmoor\/[^/]+)(.*)/.exec(specifier)
      const owner = packageNames.find((each) => inner[each].name === published)
      const target = inner[owner].exports[`.${subpath}`]
      return [alias, `./packages/${owner}${(target.default ?? target).slice(1)}`]
    })
    expect(umbrella.imports).toMatchObject(Object.fromEntries(fromRoot))
  })

  test('depends on what it imports, and on nothing else', () => {
    const imported = specifiersIn(name)
      .map((specifier) => manifest.imports?.[specifier] ?? specifier)
      .filter((specifier) => typeof specifier === 'string')
      .map(packageOf)
    const declared = needsOf(manifest).map(([dependency]) => dependency.replace('@types/', ''))
    // An integration is called by its generator, which it need not import.
    const generators = name === 'integrations' ? Object.keys(manifest.peerDependenciesMeta) : []
    expect(sortedSet(declared)).toEqual(sortedSet([...imported, ...generators]))
  })
})
