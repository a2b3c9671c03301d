import { ARRAY, BINARY, DATE, kindOf } from './compare'
import { type Doc, getField, isObject, MAX_DEPTH } from './document'
import { QueryError } from './errors'
import { collectingInto } from './search'

export function isArrayIndex(part: string): boolean {
  return /^(0|[1-9]\d*)$/.test(part)
}

/** Whether a path looks for its next field in this element of an array. */
export function hasFields(value: unknown): value is Doc {
  return isObject(value) && ![ARRAY, BINARY, DATE].includes(kindOf(value))
}

/** `isWhole` is set for an element that the path named by its position. If that is an array, its elements do not count. */
export type Reached = (value: unknown, isWhole?: boolean) => boolean

/** A dotted path, followed by MongoDB's rules: it passes through an array into each object in it. */
export class Path {
  readonly parts: readonly string[]
  /** The top-level field. A write that keeps its value cannot change what the path reaches. */
  readonly root: string
  /** Whether `document[root]` is all there is to reading it. */
  readonly isFlat: boolean
  /** Whether a part may be a position in an array. A selector then does not see quite what `read` gives. */
  readonly hasPosition: boolean

  constructor(readonly text: string) {
    this.parts = text.split('.')
    this.root = this.parts[0]!
    this.isFlat = this.parts.length === 1 && !(text in Object.prototype)
    this.hasPosition = this.parts.slice(1).some(isArrayIndex)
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
    this.some(document, collectingInto(reached), 0, true)
    return reached.length === 1 ? reached[0] : reached.flat()
  }

  /**
   * Whether any value that the path reaches passes the test. A missing field is reached as `undefined`. For a selector,
   * as in MongoDB, a position that an array lacks is not, while a position is also a field that its objects may lack.
   */
  some(value: unknown, test: Reached, depth = 0, isRead = false): boolean {
    const part = this.parts[depth]
    if (part === undefined) return test(value)
    if (!isObject(value)) return test(undefined)
    if (!Array.isArray(value)) return this.some(getField(value, part), test, depth + 1, isRead)
    const byPosition = isArrayIndex(part)
    if (byPosition) {
      const element: unknown = value[Number(part)]
      if (!isRead && depth + 1 === this.parts.length) {
        if (part in value && test(element, true)) return true
      } else if (isRead || hasFields(element) || Array.isArray(element)) {
        if (this.some(element, test, depth + 1, isRead)) return true
      }
    }
    return value.some(
      (element) =>
        hasFields(element) &&
        (!isRead || !byPosition || Object.hasOwn(element, part)) &&
        this.some(element, test, depth, isRead),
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
