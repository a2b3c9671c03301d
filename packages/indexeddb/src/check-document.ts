import { StorageError } from '@eddydb/core'
import { isPlainObject } from '@eddydb/core/extend'
import { refusesBlobs } from './webkit'

/** The limit of a collection. Only a migration's result can get here with more, or with a cycle. */
const MAX_DEPTH = 100

/** The classes, beside containers and views, whose instances IndexedDB gives back as they were. */
const KEPT = new Set([
  'Date',
  'RegExp',
  'ArrayBuffer',
  'Blob',
  'File',
  'CryptoKey',
  'FileSystemFileHandle',
  'FileSystemDirectoryHandle',
])

interface Fault {
  problem: string
  value: unknown
  path: (string | number)[]
}

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

function findFault(value: unknown, depth: number): Fault | undefined {
  if (typeof value === 'function' || typeof value === 'symbol') return { problem: `a ${typeof value}`, value, path: [] }
  if (typeof value !== 'object' || value === null) return
  if (depth > MAX_DEPTH) return { problem: `a cycle, or nesting over ${MAX_DEPTH} levels deep`, value, path: [] }
  if (isPlainObject(value)) {
    for (const field in value) {
      const fault = findFault(value[field], depth + 1)
      if (fault) return { ...fault, path: [field, ...fault.path] }
    }
  } else if (Array.isArray(value) || value instanceof Set || value instanceof Map) {
    let index = 0
    for (const item of value instanceof Map ? [...value].flat() : value) {
      const fault = findFault(item, depth + 1)
      if (fault) return { ...fault, path: [Array.isArray(value) ? index : '*', ...fault.path] }
      index++
    }
  } else if (refusesBlobs() && value instanceof Blob) {
    return { problem: 'a Blob or a File in this browser while it browses privately', value, path: [] }
  } else if (!KEPT.has(tagOf(ArrayBuffer.isView(value) ? value.buffer : value))) {
    return { problem: `an instance of ${value.constructor?.name || 'a class'}`, value, path: [] }
  }
}

/**
 * Refuses a write at once if IndexedDB would fail on it, which would hold up every later save, or would give back
 * something else, as it does for an instance of a class.
 */
export function checkDocument(document: object): void {
  const fault = findFault(document, 1)
  if (!fault) return
  const path = fault.path.join('.')
  const message = `IndexedDB cannot keep ${fault.problem}, found at "${path.slice(0, 80)}". Store plain data in its place.`
  throw new StorageError(message, { path, value: fault.value })
}
