import { DATE, kindOf } from '../values/compare'
import { isObject } from '../values/document'
import { ChurnMap } from './churn-map'
import type { Visit, Words } from './words'

// What a cell holds.
export const EMPTY = 0
export const NUMBER_CELL = 1
export const DATE_CELL = 2
/** A string, a boolean or another primitive, as a position in the dictionary. */
export const CODE_CELL = 3
/** An array or an object. The column does not keep it: ask the document. */
export const ODD_CELL = 4

/** This many 32-bit integers cannot sum to more than a double holds exactly. */
const MAX_SUMMED = 2 ** 22

/** One value for each slot, in typed arrays: nine bytes a slot, read without touching a document. */
export class Column {
  kinds: Uint8Array
  cells: Float64Array
  /** How many cells there are of each kind. */
  readonly census: number[] = [0, 0, 0, 0, 0]
  readonly dictionary: unknown[] = []
  /** How many cells hold each code. A code that none holds is given out again. */
  readonly uses: number[] = []
  readonly #codes = new ChurnMap<unknown, number>()
  readonly #freeCodes: number[] = []

  constructor(capacity = 0) {
    this.kinds = new Uint8Array(capacity)
    this.cells = new Float64Array(capacity)
  }

  /** Fills an empty cell. */
  set(slot: number, value: unknown): void {
    if (slot >= this.kinds.length) this.#grow(Math.ceil(slot * 1.5) + 64)
    let kind = ODD_CELL
    if (typeof value === 'number') {
      kind = NUMBER_CELL
      this.cells[slot] = value
    } else if (!isObject(value)) {
      kind = CODE_CELL
      this.cells[slot] = this.#encode(value)
    } else if (kindOf(value) === DATE) {
      kind = DATE_CELL
      this.cells[slot] = Number(value)
    }
    this.kinds[slot] = kind
    this.census[kind]!++
  }

  /** Empties a filled cell. */
  clear(slot: number): void {
    const kind = this.kinds[slot]!
    const code = this.cells[slot]!
    if (kind === CODE_CELL && --this.uses[code]! === 0) {
      this.#codes.delete(this.dictionary[code])
      this.dictionary[code] = undefined
      this.#freeCodes.push(code)
    }
    this.census[kind]!--
    this.kinds[slot] = EMPTY
  }

  /** The value of a cell that is neither empty nor odd. */
  get(slot: number): unknown {
    const kind = this.kinds[slot]
    const cell = this.cells[slot]!
    return kind === NUMBER_CELL ? cell : kind === CODE_CELL ? this.dictionary[cell] : new Date(cell)
  }

  // These two spell out the walk over the words, since a call for each slot would cost five times the work itself.

  /** Sums the small whole numbers at some slots, which plain addition does exactly. Other slots go to `visit`. */
  sumIntegers(words: Words, visit: Visit): [sum: number, count: number] {
    const { kinds, cells } = this
    let sum = 0
    let count = 0
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]!; word !== 0; word &= word - 1) {
        const slot = (i << 5) + 31 - Math.clz32(word & -word)
        const cell = cells[slot]!
        if (kinds[slot] !== NUMBER_CELL || (cell | 0) !== cell || count === MAX_SUMMED) visit(slot)
        else {
          sum += cell
          count++
        }
      }
    }
    return [sum, count]
  }

  /** How many of some slots hold each code. Those that hold none go to `visit`. */
  countCodes(words: Words, visit: Visit): Int32Array {
    const { kinds, cells } = this
    const counts = new Int32Array(this.dictionary.length)
    for (let i = 0; i < words.length; i++) {
      for (let word = words[i]!; word !== 0; word &= word - 1) {
        const slot = (i << 5) + 31 - Math.clz32(word & -word)
        if (kinds[slot] === CODE_CELL) counts[cells[slot]! | 0]!++
        else visit(slot)
      }
    }
    return counts
  }

  #encode(value: unknown): number {
    let code = this.#codes.get(value)
    if (code === undefined) {
      code = this.#freeCodes.pop() ?? this.dictionary.length
      this.#codes.set(value, code)
      this.dictionary[code] = value
      this.uses[code] = 0
    }
    this.uses[code]!++
    return code
  }

  #grow(capacity: number): void {
    const { kinds, cells } = this
    ;(this.kinds = new Uint8Array(capacity)).set(kinds)
    ;(this.cells = new Float64Array(capacity)).set(cells)
  }
}
