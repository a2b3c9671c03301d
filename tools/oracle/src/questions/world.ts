import { type Doc, isDoc, valuesAt } from '../question'
import type { Random } from '../random'
import { date, wild, WORDS } from './values'

const REGULAR_PATHS = 'n n m s s d f tags nums nums.0 tags.1 o o.x o.y items items.x items.y items.0.x none'.split(' ')

/** Documents of one style, and the paths and values that are worth asking about them. */
export class World {
  readonly documents: Doc[]

  constructor(
    readonly random: Random,
    readonly isWild: boolean,
    size: number,
  ) {
    const hasGaps = random.chance(0.6)
    this.documents = random.list(size, size, (_id) => ({ _id, ...(isWild ? this.#wild() : this.#regular(hasGaps)) }))
  }

  #wild(): Doc {
    return this.random.some({ a: wild(this.random, 3), b: wild(this.random) }, 0.9)
  }

  #regular(hasGaps: boolean): Doc {
    const { random } = this
    const pair = (): Doc => random.some({ y: random.pick(['a', 'b', 'B']), x: random.int(0, 3) }, hasGaps ? 0.9 : 1)
    const least = hasGaps ? 0 : 1
    const fields = {
      n: random.int(0, 4),
      m: random.int(-20, 40) / 4,
      s: random.pick(WORDS),
      d: date(random),
      f: random.chance(0.5),
      tags: random.list(least, 3, () => random.pick(['a', 'b', 'B', 'ab'])),
      nums: random.list(least, 4, () => random.int(0, 4)),
      o: pair(),
      items: random.list(least, 3, pair),
    }
    if (!hasGaps) return fields
    const present = Object.entries(random.some(fields, 0.9))
    return Object.fromEntries(present.map(([key, value]) => [key, random.chance(0.07) ? null : value]))
  }

  path(): string {
    const { random } = this
    if (!this.isWild) return random.pick(REGULAR_PATHS)
    if (random.chance(0.4)) return this.#pathInto(random.pick(this.documents)).join('.') || 'a'
    return [random.pick(['a', 'a', 'b']), ...random.list(0, 2, () => random.pick(['a', 'b', 'a', 'b', '0', '1']))].join(
      '.',
    )
  }

  /** The parts of a path that leads somewhere in this value. */
  #pathInto(value: unknown): string[] {
    const fields = Array.isArray(value) || isDoc(value) ? Object.entries(value).filter(([key]) => key !== '_id') : []
    if (fields.length === 0) return []
    const [key, inner] = this.random.pick(fields)
    const rest = this.random.chance(0.7) ? this.#pathInto(inner) : []
    return Array.isArray(value) && this.random.chance(0.6) ? rest : [key, ...rest]
  }

  /** A path without positions, as most stages and projections take. */
  fieldPath(): string {
    return this.path().replace(/\.\d/g, '')
  }

  /** A path that often holds an array. */
  arrayPath(): string {
    return this.random.pick(this.isWild ? ['a', 'a', 'b', 'a.a', 'a.b', 'a.0'] : ['tags', 'nums', 'items'])
  }

  /** A path that often holds a number. */
  numberPath(): string {
    return this.isWild ? this.fieldPath() : this.random.pick(['n', 'm', 'o.x'])
  }

  /** The name of a field of nested objects. */
  innerField(): string {
    return this.random.pick(this.isWild ? ['a', 'b'] : ['x', 'y'])
  }

  /** Most often a value that some document holds at the path. */
  value(path: string): unknown {
    const held = this.documents.flatMap((document) => valuesAt(document, path)).filter((value) => value !== undefined)
    return held.length > 0 && this.random.chance(0.8) ? this.random.pick(held) : wild(this.random, 1)
  }
}
