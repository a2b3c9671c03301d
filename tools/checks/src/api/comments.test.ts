import { expect, test } from 'vitest'
import { folderWith } from '../testing/folder'
import { findUncommented } from './comments'

/** Each `§` is the place of a comment. */
const declarations = `
  interface HiddenOptions { § depth?: number }
  declare class Base { § inherited(): void }
  § export declare class Shelf extends Base {
    constructor(options: HiddenOptions)
    private secret
    § get size(): number
    § take(count: number): void
    take(name: string): void
    [Symbol.iterator](): void
  }
  § export declare function open(settings?: { § force?: boolean }): void
  § export declare const standard: Shelf
  export type ShelfOptions = HiddenOptions & { § width: number }
  export interface Handle { plainData: number; § close(): void }
  export {}
`

const uncommented = (comment: string): string[] =>
  findUncommented(folderWith({ 'index.d.ts': declarations.replaceAll('§', `\n${comment}\n`) }), 'index').sort()

test('accepts an API whose classes, functions, values, methods and options have comments', () => {
  expect(uncommented('/** Says something. */')).toEqual([])
})

test.each(['', '// No doc comment', '/** */', '/** @example open() */'])('names each that has only "%s"', (comment) => {
  expect(uncommented(comment)).toEqual([
    'Base.inherited',
    'Handle.close',
    'HiddenOptions.depth',
    'Shelf',
    'Shelf.size',
    'Shelf.take',
    'ShelfOptions.width',
    'open',
    'open({ force })',
    'standard',
  ])
})
