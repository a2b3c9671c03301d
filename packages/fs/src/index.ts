import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BaseItem, type PersistenceAdapter, StorageError } from '@eddydb/core'
import { createFileAdapter, type TextAdapterOptions } from '@eddydb/text-adapter'
import { openDiskFile } from './disk-file'

/** `serialize` and `deserialize`, for a stored text of your own design. */
export type FilesystemAdapterOptions<T> = TextAdapterOptions<T>

/**
 * Keeps a collection in a JSON file. Other processes may write to it, and edits by other programs are picked up.
 *
 * @example
 * const todos = new Collection<Todo>({ persistence: createFilesystemAdapter('data/todos.json') })
 * await todos.isReady()
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in SignalDB, so that any collection takes it
export function createFilesystemAdapter<T extends object = BaseItem, I = any>(
  file: string | URL,
  options?: FilesystemAdapterOptions<T>,
): PersistenceAdapter<T, I> {
  const name = file instanceof URL ? fileURLToPath(file) : file
  if (typeof name !== 'string' || !name)
    throw new StorageError('The adapter needs the path of a file.', { value: file })
  const path = resolve(name)
  const adapter = createFileAdapter<T, I>(`the file "${path}"`, openDiskFile(path), options)
  adapter.name = name
  return adapter
}

export default createFilesystemAdapter
