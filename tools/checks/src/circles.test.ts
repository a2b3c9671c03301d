import { expect, test } from 'vitest'
import { findCircles } from './circles'
import { folderWith } from './testing/folder'

const chain = {
  'a.ts': "import { b } from './b'\nexport const a = b\nexport type A = number",
  'b.ts': "export { c as b } from './c'",
}

const filesInCircles = (last: string): string[] =>
  findCircles(folderWith({ ...chain, 'c.ts': `${last}\nexport const c = 1` }), ['.']).map((line) => line.split(':')[0]!)

test('accepts imports that go one way', () => {
  expect(filesInCircles('')).toEqual([])
})

test.each([
  "import { a } from './a'",
  "import type { A } from './a'",
  "import { type A } from './a'",
  "export type { A } from './a'",
  "export * from './a'",
])('names each file of a circle that is closed by %s', (line) => {
  expect(filesInCircles(line)).toEqual(['a.ts', 'b.ts', 'c.ts'])
})

test('fails if there is nothing to look at', () => {
  expect(() => findCircles(folderWith({}), ['.'])).toThrow(/oxlint/)
})
