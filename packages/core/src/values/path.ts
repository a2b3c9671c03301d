import { type Doc, getField, isObject, MAX_DEPTH } from './document'
import { QueryError } from './errors'
import { collectingInto } from './search'

export function isArrayIndex(part: string): boolean {
  return /^(0|[1-9]\d*)$/.test(part)
}

/** A dotted path, followed by MongoDB's rules: it passes through an array into each object in it. */
export class Path {
  readonly parts: readonly string[]
  /** The top-level field. A write that keeps its value cannot change what the path reaches. */
  readonly root: string
  /** Whether `document[root]` is all there is to reading it. */
  readonly isFlat: boolean

  constructor(readonly text: string) {
    this.parts = text.split('.')
    this.root = this.parts[0]!
    this.isFlat = this.parts.length === 1 && !(text in Object.prototype)
    if (this.parts.length > MAX_DEPTH) {
      throw new QueryError(`The path "${text.slice(0, 80)}…" is nested over ${MAX_DEPTH} levels deep.`, { path: text })
    }
  }

  /**
   * The value at the path. Where the path reaches several values or none, an array of them all, with arrays among
   * them spread. Either way, an array's elements are the values that an index or a sort sees.
   */
  read(document: Doc): unknown {
    if (this.isFlat) return document[this.root]
    const reached: unknown[] = []
    this.some(document, collectingInto(reached))
    return reached.length === 1 ? reached[0] : reached.flat()
  }

  /** Whether any value that the path reaches passes the test. A missing field is reached as `undefined`. */
  some(value: unknown, test: (value: unknown) => boolean, depth = 0): boolean {
    const part = this.parts[depth]
    if (part === undefined) return test(value)
    if (!isObject(value)) return test(undefined)
    if (!Array.isArray(value)) return this.some(getField(value, part), test, depth + 1)
    const byPosition = isArrayIndex(part)
    if (byPosition && this.some(value[Number(part)], test, depth + 1)) return true
    return value.some(
      (element) =>
        isObject(element) &&
        !Array.isArray(element) &&
        (!byPosition || Object.hasOwn(element, part)) &&
        this.some(element, test, depth),
    )
  }
}

const paths = new Map<string, Path>()

/** Parsed paths are cached, but two equal paths need not be one object: compare their `text`. */
export function pathOf(text: string): Path {
  let path = paths.get(text)
  if (!path) {
    // Paths may hold data, such as ids, so there is no end to them.
    if (paths.size >= 2000) paths.clear()
    paths.set(text, (path = new Path(text)))
  }
  return path
}
