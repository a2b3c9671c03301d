import { Misfit, need } from '../operands'
import { dateAt, DAY } from './calendar'

/** Three steps of this length from a day of summer time reach one of winter. */
const QUARTER = 90 * DAY

export class Zone {
  /** `offsetAt` gives the milliseconds by which the zone's clocks are ahead of UTC at an instant. */
  constructor(
    readonly offsetAt: (instant: number) => number,
    readonly mayHaveSummerTime = false,
  ) {}

  toLocal(instant: number): number {
    return instant + this.offsetAt(instant)
  }

  /**
   * The instant at which the clocks show this time. A time that they skip is read by the offset before the change.
   * Of a time that they show twice when summer time ends, MongoDB takes the second, unless it has counted its way
   * there from an instant in summer time.
   */
  toInstant(local: number, from?: number): number {
    const [before, after] = [this.offsetAt(local - DAY), this.offsetAt(local + DAY)]
    if (before === after) return local - before
    const [isBefore, isAfter] = [before, after].map((offset) => this.offsetAt(local - offset) === offset)
    if (!isBefore || !isAfter) return local - (isAfter ? after : before)
    // Where the zone changed for good, the answer is whichever MongoDB tries first.
    if (!this.#isSummerTime(local - before)) return local - this.offsetAt(local)
    return local - (from !== undefined && this.#isSummerTime(from) ? before : after)
  }

  /** `Intl` does not tell. It is so if the clocks are further back both in the year before and in the year after. */
  #isSummerTime(instant: number): boolean {
    const offset = this.offsetAt(instant)
    const isAhead = (step: number): boolean => [1, 2, 3].some((i) => this.offsetAt(instant + i * step) < offset)
    return this.mayHaveSummerTime && isAhead(-QUARTER) && isAhead(QUARTER)
  }
}

export const UTC: Zone = /* @__PURE__ */ new Zone(() => 0)

export function offsetOf(sign: string, hours = '0', minutes = '0', seconds = '0'): number {
  return (sign === '+' ? 1000 : -1000) * ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds))
}

/** The caches below are emptied at this size, since their keys come from documents. */
const CACHE_SIZE = 10_000

function cached<K, V>(compute: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>()
  return (key) => {
    if (!values.has(key)) {
      if (values.size >= CACHE_SIZE) values.clear()
      values.set(key, compute(key))
    }
    return values.get(key)!
  }
}

const ZONE_NEEDED = "a time zone such as 'Europe/Oslo' or '+02:00'"

/** `Intl` also takes abbreviations such as `IST`, which several zones share. These are names in the IANA database. */
const SHORT_NAMES = /^(UTC|UCT|GMT|[EMH]ST|[CEMW]ET|PRC|RO[CK])$/

/** By law, these have their standard time in summer and set the clocks back from it. */
const STANDARD_IN_SUMMER = ['Europe/Dublin', 'Eire', 'Africa/Casablanca', 'Africa/El_Aaiun']

function formatOf(timeZone: string): Intl.DateTimeFormat {
  need(/^[A-Z]/.test(timeZone) && (timeZone.length !== 3 || SHORT_NAMES.test(timeZone)), ZONE_NEEDED, timeZone)
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  } catch (cause) {
    throw new Misfit(ZONE_NEEDED, timeZone, { cause })
  }
  const spelt = format.resolvedOptions().timeZone
  need(
    spelt === timeZone || spelt.toLowerCase() !== timeZone.toLowerCase(),
    `a time zone spelt as '${spelt}' is`,
    timeZone,
  )
  return format
}

function ianaZone(name: string): Zone {
  const format = formatOf(name)
  const lookUp = (instant: number): number => {
    const [, sign, ...digits] = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(format.format(dateAt(instant))) ?? []
    return sign ? offsetOf(sign, ...digits) : 0
  }
  // `Intl` is slow, and no zone changes its clocks and changes them back within a day.
  const atMidnight = cached((days: number) => lookUp(days * DAY))
  const offsetAt = (instant: number): number => {
    const days = Math.floor(instant / DAY)
    const offset = atMidnight(days)
    return offset === atMidnight(days + 1) ? offset : lookUp(instant)
  }
  return new Zone(offsetAt, !STANDARD_IN_SUMMER.includes(name))
}

function createZone(name: string): Zone {
  if (name === 'UTC') return UTC
  const [, sign, hours, minutes] = /^([+-])(\d\d)(?::?(\d\d))?$/.exec(name) ?? []
  if (!sign) return ianaZone(name)
  const offset = offsetOf(sign, hours, minutes)
  return offset === 0 ? UTC : new Zone(() => offset)
}

const zoneNamed = /* @__PURE__ */ cached(createZone)

/** The zone of an IANA name, or of an offset such as `+02:00`, `-0530` or `+03`. */
export function asZone(name: unknown): Zone {
  need(typeof name === 'string', ZONE_NEEDED, name)
  return zoneNamed(name)
}
