import type { Doc } from '../question'
import type { Random } from '../random'
import { date, number, scalar, wild, wildObject, WORDS } from './values'

const TEXTS = [...WORDS, ' a b  ', '\t a\u00a0', 'a,b,,c', 'aXbxa', 'ab ab', 'a😀b', 'Straße', '$&', '.']
const DECIMALS = [2.675, 1.005, 0.125, -0.5, 1234.5678, 15, 25, -35, 0.29, 1e21, 1e-7, 123456789.125, 1e15 + 0.5]
const NUMERALS = [
  '1',
  '-12',
  '+3',
  '007',
  '1.5',
  '1e3',
  '.5',
  '5.',
  ' 1',
  '1 ',
  '0x10',
  '',
  'a',
  '3000000000',
  'Infinity',
  'NaN',
  '-inf',
  '9007199254740993',
  '1e999',
]
const ZONES = [
  'UTC',
  'Europe/Oslo',
  'Europe/Oslo',
  'America/New_York',
  'Asia/Kolkata',
  'Australia/Sydney',
  '+02:00',
  '-0530',
  '+03',
  ...['Europe/London', 'Europe/Dublin', 'America/Havana', 'America/Sao_Paulo', 'Australia/Lord_Howe', 'Asia/Kathmandu'],
  ...['GMT', '+00:00', 'EST', 'Etc/GMT+5', 'Pacific/Apia'],
]
const UNITS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute', 'second', 'millisecond']

/** Makes the operands of one expression, and the document whose fields some of them name. */
export class Operands {
  readonly document: Doc = {}

  constructor(readonly random: Random) {}

  /** An expression for exactly this value. */
  exactly(value: unknown): unknown {
    if (value !== undefined && this.random.chance(0.3)) {
      const isPlain = typeof value === 'string' ? !value.startsWith('$') : typeof value !== 'object'
      return isPlain ? value : { $literal: value }
    }
    if (value === undefined) return '$none'
    const field = `f${Object.keys(this.document).length}`
    this.document[field] = value
    return `$${field}`
  }

  /** An expression for this value, or at times for null, nothing or a value of any type. */
  mostly(value: unknown): unknown {
    const { random } = this
    return this.exactly(random.chance(0.88) ? value : random.pick([null, undefined, wild(random, 1), scalar(random)]))
  }

  /** One of these, or at times null, nothing or a word that is none of them. */
  choice(choices: readonly unknown[]): unknown {
    const { random } = this
    return this.exactly(random.pick(random.chance(0.94) ? choices : [null, undefined, 'wrong', true]))
  }

  any = (): unknown => this.mostly(wild(this.random))
  number = (): unknown => this.mostly(number(this.random))
  decimal = (): unknown => this.mostly(this.random.chance(0.6) ? this.random.pick(DECIMALS) : number(this.random))
  int = (least = -3, most = 5): unknown => this.mostly(this.random.int(least, most))
  text = (): unknown => this.mostly(this.random.pick(TEXTS))
  letter = (): unknown => this.mostly(this.random.pick(['a', 'b', ' ', ',', 'ab', '', 'é', '.']))
  numeral = (): unknown => this.exactly(this.random.pick(NUMERALS))
  date = (): unknown => this.mostly(date(this.random))
  object = (): unknown => this.mostly(wildObject(this.random))
  list = (): unknown =>
    this.mostly(this.random.list(0, 4, () => (this.random.chance(0.7) ? this.random.int(0, 3) : wild(this.random, 1))))
  numbers = (): unknown =>
    this.mostly(this.random.list(0, 6, () => (this.random.chance(0.9) ? number(this.random) : scalar(this.random))))
  objects = (): unknown => this.mostly(this.random.list(0, 4, () => wildObject(this.random, 1)))
  unit = (): unknown => this.choice(UNITS)
  zone = (): Doc => {
    if (this.random.chance(0.4)) return {}
    return { timezone: this.choice(this.random.chance(0.02) ? ['utc', 'PST', 'europe/oslo', '+2', ''] : ZONES) }
  }

  /** A field that an operator may be given or not. */
  optional(field: string, make: () => unknown): Doc {
    return this.random.chance(0.5) ? { [field]: make() } : {}
  }
}

/** For each operator, or several with spaces between, a maker of operands. */
export type Signatures = Record<string, (operands: Operands) => unknown>
