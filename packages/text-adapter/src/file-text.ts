import { StorageError } from '@eddydb/core'

/** JSON begins with an ASCII character and holds no NUL, so a zero in the first two bytes gives UTF-16 away. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const isWide = (first === 0xff && second === 0xfe) || (!!first && second === 0)
  if ((isWide && third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new StorageError('it is in UTF-32, or is not text. Save it as UTF-8.')
  }
  if (isWide) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8'
}

/** The text of a file, without its byte-order mark. A legacy code page is refused, since a guess would garble it. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  const decoder = new TextDecoder(encoding, { fatal: true })
  try {
    return decoder.decode(bytes)
  } catch (cause) {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0]!.split('\n').length
    throw new StorageError(`line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, { cause })
  }
}

export function encodeText(text: string): Uint8Array<ArrayBuffer> {
  // JSON escapes these. A custom serializer may not, and UTF-8 would replace them.
  if (/\p{Surrogate}/u.test(text))
    throw new StorageError('serialize returned half of a surrogate pair, which UTF-8 cannot hold.')
  return new TextEncoder().encode(text)
}

/** Prints JSON with the indentation and line ends of an earlier text, so that a save makes a small diff. */
export function printLike(earlier: string, json: unknown): string {
  const [, lineEnd = '\n', indent] = /^\s*[[{]+(\r?\n)([ \t]+)/.exec(earlier) ?? []
  const text = JSON.stringify(json, null, indent) + (earlier.endsWith('\n') ? '\n' : '')
  return lineEnd === '\n' ? text : text.replaceAll('\n', lineEnd)
}
