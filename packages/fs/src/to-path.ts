import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { StorageError } from '@eddydb/core'
import { argumentError, warnOnce } from '@eddydb/core/extend'

function fromUrl(url: URL): string {
  try {
    return fileURLToPath(url)
  } catch (cause) {
    const message = `The adapter needs a path, or the file: URL of a local file. ${(cause as Error).message}.`
    const Kind = cause instanceof URIError ? URIError : TypeError
    throw Object.assign(argumentError(Kind, message), { cause })
  }
}

/** The path that the adapter's argument stands for. */
export function toPath(file: string | URL): string {
  if (file instanceof URL) return fromUrl(file)
  if (typeof file !== 'string' || !file)
    throw new StorageError('The adapter needs the path of a file.', { value: file })
  // It stays a path, since a program may have its data there.
  if (file.startsWith('file://')) {
    warnOnce(`"${file}" is a string, so it is the path "${resolve(file)}". For a URL, pass new URL(…).`)
  }
  return file
}
