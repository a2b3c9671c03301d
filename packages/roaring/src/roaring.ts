import { IndexingError } from '@eddydb/core'
import { defineIndexType, type IndexOperator, type IndexType, warnOfUnknownOptions } from '@eddydb/core/extend'
import type * as Library from 'roaring-wasm'
import { RoaringIndex } from './roaring-index'
import { intersect, type SlotSet } from './slot-set'

/** Importing roaring-wasm compiles the module, so that waits until someone asks. */
async function loadLibrary(): Promise<typeof Library> {
  try {
    const library = await import('roaring-wasm')
    await library.roaringLibraryInitialize()
    return library
  } catch (cause) {
    const message = `Roaring's WebAssembly could not start. Its files must load, and a Content Security Policy must allow 'wasm-unsafe-eval'.`
    throw new IndexingError(message, { cause })
  }
}

/**
 * Loads the WebAssembly module, and gives an index type for equality and ranges. One result serves any number of
 * indexes and collections.
 *
 * @example
 * todos.createIndex('tags', { type: await roaring() })
 * todos.find({ tags: 'home' }).count()
 */
export function roaring(): Promise<IndexType>
export async function roaring(options: unknown = {}): Promise<IndexType> {
  // The index has no options, so the warning ends "It takes none". A bare argument counts as a name.
  warnOfUnknownOptions('roaring()', typeof options === 'object' ? { ...options } : { [String(options)]: true }, [])
  const library = await loadLibrary()
  return defineIndexType<IndexOperator, SlotSet>({
    name: 'roaring',
    create: () => new RoaringIndex(library.RoaringBitmap32),
    intersect,
  })
}
