import { DATE, kindOf } from '../values/compare'
import { isObject } from '../values/document'

// What a cell holds.
export const EMPTY = 0
export const NUMBER_CELL = 1
export const DATE_CELL = 2
/** A string, a boolean or another primitive, as a position in the dictionary. */
export const CODE_CELL = 3
/** An array or an object. The column does not keep it: ask the document. */
export const ODD_CELL = 4

/** One value for each slot, in typed arrays: nine bytes a slot, read without touching a document. */
export class Column {
  kinds: Uint8Array
  cells: Float64Array
  /** How many cells there are of each kind. */
  readonly census: number[] = [0, 0, 0, 0, 0]
  readonly dictionary: unknown[] = []
  /** How many cells hold each code. A code that none holds is given out again. */
  readonly uses: number[] = []
  private readonly codes = new Map<unknown, number>()
  private readonly freeCodes: number[] = []

  constructor(capacity = 0) {
    this.kinds = new Uint8Array(capacity)
    this.cells = new Float64Array(capacity)
  }

  /** Fills an empty cell. */
  set(slot: number, value: unknown): void {
    if (slot >= this.kinds.length) this.grow(Math.ceil(slot * 1.5) + 64)
    let kind = ODD_CELL
    if (typeof value === 'number') {
      kind = NUMBER_CELL
      this.cells[slot] = value
    } else if (!isObject(value)) {
      kind = CODE_CELL
      this.cells[slot] = this.encode(value)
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
      this.codes.delete(this.dictionary[code])
      this.dictionary[code] = undefined
      this.freeCodes.push(code)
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

  private encode(value: unknown): number {
    let code = this.codes.get(value)
    if (code === undefined) {
      code = this.freeCodes.pop() ?? this.dictionary.length
      this.codes.set(value, code)
      this.dictionary[code] = value
      this.uses[code] = 0
    }
    this.uses[code]!++
    return code
  }

  private grow(capacity: number): void {
    const { kinds, cells } = this
    ;(this.kinds = new Uint8Array(capacity)).set(kinds)
    ;(this.cells = new Float64Array(capacity)).set(cells)
  }
}
