import { IndexingError } from '@eddydb/core'
import { defineIndexType, type IndexOperator, type IndexType } from '@eddydb/core/extend'
import { RoaringIndex } from './roaring-index'
import { intersect, type SlotSet } from './slot-set'

/**
 * Loads the WebAssembly module, and gives an index type for equality and ranges. One result serves any number of
 * indexes and collections.
 *
 * @example
 * todos.createIndex('tags', { type: await roaring() })
 * todos.find({ tags: 'home' }).count()
 */
export async function roaring(): Promise<IndexType> {
  // Importing roaring-wasm compiles the module, so that waits until someone asks.
  const library = await import('roaring-wasm')
  try {
    await library.roaringLibraryInitialize()
  } catch (cause) {
    const message = `Roaring's WebAssembly could not start. A Content Security Policy must allow 'wasm-unsafe-eval'.`
    throw new IndexingError(message, { cause })
  }
  return defineIndexType<IndexOperator, SlotSet>({
    name: 'roaring',
    create: () => new RoaringIndex(library.RoaringBitmap32),
    intersect,
  })
}
