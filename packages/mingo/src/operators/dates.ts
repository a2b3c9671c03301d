import { isPlainObject } from '@eddydb/core/extend'
import { add, asUnit, asWeekday, difference, type Scale, truncate } from '../dates/arithmetic'
import { dateAt, DAY, dayNumber, isoDayNumber, type Parts, partsOf } from '../dates/calendar'
import { checkFormat, formatDate } from '../dates/format'
import { parseDate } from '../dates/parse'
import { checkPattern, parseByPattern } from '../dates/parse-by-pattern'
import { asZone, UTC, type Zone } from '../dates/zone'
import { asDate, asInteger, asSafeInteger, asString, type Doc, Misfit, need } from '../operands'
import { compileArguments, literalOf, namedArguments, type Operator, type Operators } from '../operator'

/** Refuses a misspelt unit or time zone when the query is made, as MongoDB's optimizer does. */
function dateArguments(operand: unknown, signature: string): Doc {
  const sources = namedArguments(operand, signature)
  const [unit, timezone] = [literalOf(sources.unit), literalOf(sources.timezone)]
  if (unit != null) asUnit(unit)
  if (timezone != null) asZone(timezone)
  return sources
}

function dated(signature: string, apply: (values: Doc) => unknown): Operator {
  return (operand, context) => {
    const values = compileArguments(dateArguments(operand, signature), context)
    return (document, variables) => apply(values(document, variables))
  }
}

/** An argument that was left out has a default. One that is null or missing makes the result null. */
const valueOr = (values: Doc, name: string, usual: unknown): unknown => (name in values ? values[name] : usual)

function zoneOf(values: Doc): Zone | null {
  if (!('timezone' in values)) return UTC
  return values.timezone == null ? null : asZone(values.timezone)
}

const localParts = (date: unknown, zone: Zone): Parts => partsOf(zone.toLocal(asDate(date).getTime()))

function part(name: keyof Parts): Operator {
  const read = dated('date timezone?', (values) => {
    if (values.date == null) return null
    const [date, zone] = [asDate(values.date), zoneOf(values)]
    return zone && localParts(date, zone)[name]
  })
  return (operand, context) => {
    if (isPlainObject(operand) && !Object.keys(operand)[0]?.startsWith('$')) return read(operand, context)
    const sources: unknown[] = Array.isArray(operand) ? operand : [operand]
    need(sources.length === 1, '1 argument', sources.length)
    return read({ date: sources[0] }, context)
  }
}

// Below, the order of the checks is MongoDB's. It decides whether a null hides another argument that is wrong.

function shifting(sign: number): Operator {
  return dated('startDate unit amount timezone?', (values) => {
    const { startDate, amount } = values
    if (startDate == null || values.unit == null) return null
    const unit = asUnit(values.unit)
    const zone = amount == null ? null : zoneOf(values)
    return zone && dateAt(add(asDate(startDate).getTime(), unit, sign * asSafeInteger(amount, 'amount'), zone))
  })
}

function scaleOf(values: Doc): Scale | null {
  if (values.unit == null) return null
  const unit = asUnit(values.unit)
  // Only weeks have a first day, so with any other unit it is not looked at.
  const firstDay = values.unit === 'week' ? valueOr(values, 'startOfWeek', 'sunday') : 'sunday'
  if (firstDay == null) return null
  const [weekStart, zone] = [asWeekday(firstDay), zoneOf(values)]
  return zone && { unit, zone, weekStart }
}

function dateDiff(values: Doc): number | null {
  const { startDate, endDate } = values
  const scale = startDate == null || endDate == null ? null : scaleOf(values)
  return scale && difference(asDate(startDate).getTime(), asDate(endDate).getTime(), scale)
}

function dateTrunc(values: Doc): Date | null {
  const size = valueOr(values, 'binSize', 1)
  if (values.date == null || size == null) return null
  const [binSize, scale] = [asSafeInteger(size, 'binSize', 1), scaleOf(values)]
  return scale && dateAt(truncate(asDate(values.date).getTime(), binSize, scale))
}

const CALENDAR_PARTS = ['year', 'month', 'day'] as const
const ISO_PARTS = ['isoWeekYear', 'isoWeek', 'isoDayOfWeek'] as const
const TIME_PARTS = ['hour', 'minute', 'second', 'millisecond'] as const

function dateToParts(values: Doc): Doc | null {
  const zone = zoneOf(values)
  const isIso = valueOr(values, 'iso8601', false)
  if (!zone || isIso == null) return null
  need(typeof isIso === 'boolean', 'true or false as iso8601', isIso)
  if (values.date == null) return null
  const parts = localParts(values.date, zone)
  return Object.fromEntries([...(isIso ? ISO_PARTS : CALENDAR_PARTS), ...TIME_PARTS].map((name) => [name, parts[name]]))
}

/** A part beyond its usual range carries over into the next, within these limits. */
function asPart(value: unknown, name: string): number {
  return /(year|second)$/i.test(name) ? asSafeInteger(value, name) : asInteger(value, name, -32_768, 32_767)
}

function partsNamed(values: Doc, names: readonly string[], usual: number): number[] | null {
  const parts = []
  for (const name of names) {
    const value = valueOr(values, name, usual)
    if (value == null) return null
    parts.push(asPart(value, name))
  }
  return parts
}

function dateFromParts(values: Doc): Date | null {
  const time = partsNamed(values, TIME_PARTS, 0)
  const zone = time && zoneOf(values)
  const day = zone && partsNamed(values, 'year' in values ? CALENDAR_PARTS : ISO_PARTS, 1)
  if (!day) return null
  const [year, ...rest] = day as [number, number, number]
  const days = ('year' in values ? dayNumber : isoDayNumber)(asInteger(year, 'the year', 1, 9999), ...rest)
  const [hour, minute, second, millisecond] = time as [number, number, number, number]
  return dateAt(zone.toInstant(days * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond))
}

const $dateFromParts: Operator = (operand, context) => {
  const [year, ...others] = isPlainObject(operand) && operand.isoWeekYear !== undefined ? ISO_PARTS : CALENDAR_PARTS
  const foreign = year === 'year' ? ISO_PARTS : CALENDAR_PARTS
  const isMixed = isPlainObject(operand) && foreign.some((name) => operand[name] !== undefined)
  need(!isMixed, 'the parts of either a calendar date or an ISO week date', operand)
  const optional = [...others, ...TIME_PARTS, 'timezone'].map((name) => `${name}?`)
  return dated([year, ...optional].join(' '), dateFromParts)(operand, context)
}

const $dateToString: Operator = (operand, context) => {
  const { onNull = null, ...sources } = dateArguments(operand, 'date format? timezone? onNull?')
  const [read, whenNull] = [compileArguments(sources, context), context.compile(onNull)]
  checkFormat(asString(literalOf(sources.format) ?? ''))
  return (document, variables) => {
    const values = read(document, variables)
    const format = values.format == null ? undefined : checkFormat(asString(values.format))
    const zone = zoneOf(values)
    if (values.date == null) return whenNull(document, variables)
    if (!zone || ('format' in values && format === undefined)) return null
    return formatDate(asDate(values.date).getTime(), zone, format)
  }
}

const $dateFromString: Operator = (operand, context) => {
  const { onNull = null, onError, ...sources } = dateArguments(operand, 'dateString format? timezone? onError? onNull?')
  const [read, whenNull] = [compileArguments(sources, context), context.compile(onNull)]
  const whenWrong = onError === undefined ? undefined : context.compile(onError)
  checkPattern(asString(literalOf(sources.format) ?? ''))
  return (document, variables) => {
    const values = read(document, variables)
    const format = values.format == null ? undefined : checkPattern(asString(values.format))
    const zone = zoneOf(values)
    if (values.dateString == null) return whenNull(document, variables)
    try {
      const text = asString(values.dateString)
      if (!zone || ('format' in values && format === undefined)) return null
      return format === undefined ? parseDate(text, zone) : parseByPattern(text, format, zone)
    } catch (error) {
      if (!whenWrong || !(error instanceof Misfit)) throw error
      return whenWrong(document, variables)
    }
  }
}

export function dateOperators(): Operators {
  return {
    $year: part('year'),
    $month: part('month'),
    $dayOfMonth: part('day'),
    $dayOfWeek: part('dayOfWeek'),
    $dayOfYear: part('dayOfYear'),
    $week: part('week'),
    $isoWeekYear: part('isoWeekYear'),
    $isoWeek: part('isoWeek'),
    $isoDayOfWeek: part('isoDayOfWeek'),
    $hour: part('hour'),
    $minute: part('minute'),
    $second: part('second'),
    $millisecond: part('millisecond'),
    $dateAdd: shifting(1),
    $dateSubtract: shifting(-1),
    $dateDiff: dated('startDate endDate unit timezone? startOfWeek?', dateDiff),
    $dateTrunc: dated('date unit binSize? timezone? startOfWeek?', dateTrunc),
    $dateToParts: dated('date timezone? iso8601?', dateToParts),
    $dateFromParts,
    $dateToString,
    $dateFromString,
  }
}
