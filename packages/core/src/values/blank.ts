import type { Doc } from './document'

/** V8 puts at most this many fields inside an object whose constructor names none. */
const MAX_INLINE = 10

const constructors: (new () => Doc)[] = []

/** A debugger labels an object by its constructor's name. This way of giving one survives minifying. */
function plainConstructor(): new () => Doc {
  const named = { Object: function () {} }
  named.Object.prototype = Object.prototype
  return named.Object as never
}

/**
 * An empty plain object with room for some fields. In V8, `{}` has room for four and keeps the rest in a second
 * allocation, which costs a cache miss on each cold read. The instances of a constructor get as much room as its
 * first few have used, so there is one for each size.
 */
export function blankObject(fieldCount: number): Doc {
  return new (constructors[Math.min(fieldCount, MAX_INLINE)] ??= plainConstructor())()
}
