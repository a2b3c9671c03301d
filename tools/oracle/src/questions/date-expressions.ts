import type { Doc } from '../question'
import type { Operands, Signatures } from './operands'

const DATE_TEXTS = [
  ...['2024-02-29', '2024-03-31T02:30:00', '2024-10-27T02:30', '2024-03-10 02:30:15', '2024-11-03T01:30:00.25'],
  ...['2024-07-01T12:00:00Z', '2024-07-01T12:00:00.123+02:00', '2024-07-01T12:00:00-0530', '2024-07-01 12:00:00 +03'],
  ...['2023-02-29', '2024-13-01', '2024-01-32', '2024-01-01T25:00', '2024-1-5', '2024/03/05', '03/05/2024', '20240305'],
  ...[
    'March 5, 2024',
    '5 Mar 2024',
    '5 March 2024 14:30',
    'Tue, 05 Mar 2024 14:30:00 GMT',
    '2024-03',
    '2024',
    'soon',
    '',
  ],
  ...[
    '2024-01-01T12',
    '2024-01-01 12',
    '2024-01-01T24:00',
    '2024-01-01T23:59:60',
    '20240305T123045Z',
    '20240305123045',
  ],
  ...['24-01-05', '3/5/24', '3/5/70', '3/5', '13/5/2024', '05-03-2024', '5.3.2024', '2024.03.05', '2024-065'],
  ...['2024-W10-2', '2024W10', 'March 2024', '2024 March', 'Mar 5', 'March 5th, 2024', '5-Mar-24', 'Mar-05-2024'],
  ...[
    '2024-Mar-05',
    'Sept 5 2024',
    'Mar. 5, 2024',
    '5 III 2024',
    'Mon, 05 Mar 2024 14:30:00 GMT',
    '14:30',
    ' 2024-03-05 ',
  ],
  ...['Tuesday, March 5, 2024 2:30 PM', 'Tue Mar 05 2024 14:30:00 GMT+0100', 'Tue Mar 05 2024 14:30:00 GMT+0100 (CET)'],
  ...['Tue Mar 5 14:30:00 UTC 2024', '3/5/2024, 2:30:15 PM', '2024-03-05 12am', '2024-03-05 13pm', '14:30 2024-03-05'],
  ...[
    '2024-03-05+02:00',
    '2024-03-05 14:30 Europe/Oslo',
    '2024-03-05T14:30:00.123456789Z',
    '1960-03-05T14:30:00.9999Z',
  ],
  ...['0050-01-01', '+012024-01-01T00:00:00Z', '@1700000000', '1700000000000', '2024:03:05 14:30:00'],
  ...['05/Mar/2024:14:30:00 +0100', '2024-03-05T14:30+230', '2024-03-05T14:30+25:00', '2024-03-05t14.30.10z'],
  ...[
    '2024-03-05 noon',
    '2024-03-05 tomorrow',
    '2024-01-31 +1 month',
    '2024-03-05 14:30 -2 hours',
    'now',
    '2024-03-05 2 days ago',
    '2024-03-05 next month',
  ],
]

const ABBREVIATIONS = (
  'UTC GMT Z A M N Y J UT WET WEST BST CET CEST MET MEST EET EEST MSK NST NDT AST ADT EST EDT CST CDT MST MDT PST PDT ' +
  'AKST AKDT HST WAT CAT SAST EAT IST PKT HKT JST KST AWST ACST ACDT AEST AEDT NZST NZDT UCT IDT MSD WIB WITA WIT CHST SST SGT'
).split(' ')

const dateText = (o: Operands): unknown =>
  o.choice(o.random.chance(0.15) ? ABBREVIATIONS.map((zone) => `2024-03-05 14:30 ${zone}`) : DATE_TEXTS)

/** A day before, on or after a change of the clocks in some zone, at any half hour. */
function nearChange(o: Operands): unknown {
  const day = o.random.pick([
    '2024-03-10',
    '2024-03-31',
    '2024-04-06',
    '2024-10-05',
    '2024-10-27',
    '2024-11-03',
    '2018-11-04',
  ])
  return o.exactly(new Date(Date.parse(day) + o.random.int(-60, 80) * 1_800_000))
}

const moment = (o: Operands): unknown => (o.random.chance(0.3) ? nearChange(o) : o.date())

const FORMATTED = [
  ['%Y-%m-%d', '2024-02-29', '2023-02-29', '2024-2-9', '2024-02', '2024-02-29 1'],
  ['%d/%m/%Y %H:%M', '31/03/2024 02:30', '27/10/2024 02:30', '01/01/2024 24:00', '1/1/2024 5:07'],
  ['%Y-%m-%dT%H:%M:%S.%LZ', '2024-07-01T12:00:00.123Z', '2024-07-01T12:00:00.5Z', '2024-07-01T12:00:61.000Z'],
  [
    '%Y-%m-%d %H:%M %z',
    '2024-07-01 12:00 +0230',
    '2024-07-01 12:00 -05:00',
    '2024-07-01 12:00 EST',
    '2024-07-01 12:00 Z',
  ],
  ['%Y-%m-%d %Z', '2024-07-01 +120', '2024-07-01 -30'],
  ['%G-W%V-%u', '2020-W53-7', '2024-W01-1', '2024-W10-8'],
  ['%b %d %Y', 'Mar 05 2024', 'dec 31 1999', 'Foo 05 2024'],
  ['%d %B %Y%%', '05 March 2024%', '05 March 2024'],
  ['%Y %j', '2024 060', '2023 001'],
  ['%Y-%m', '2024-03'],
  ['%Y %q', '2024 1'],
]

const FORMATS = ['%Y-%m-%d', '%H:%M:%S.%L', '%G-W%V-%u', '%j %w %U', '%z %Z', '%b %B %%', 'plain', '%q', '%']

const weekStart = (o: Operands): Doc => o.optional('startOfWeek', () => o.choice(['monday', 'Sun', 'FRIDAY', 'sat']))

function parts(o: Operands): Doc {
  const some = (ranges: Record<string, [number, number]>): Doc =>
    Object.fromEntries(Object.entries(o.random.some(ranges)).map(([field, range]) => [field, o.int(...range)]))
  const year = o.choice([2024, 2024, 2021, 1999, 1975, 0, 10_000])
  const day = o.random.oneOf<Doc>(
    () => ({ year, ...some({ month: [-2, 15], day: [-3, 35] }) }),
    () => ({
      year,
      ...o.random.pick([
        { month: 3, day: 31 },
        { month: 10, day: 27 },
        { month: 11, day: 3 },
      ]),
    }),
    () => ({ isoWeekYear: year, ...some({ isoWeek: [-1, 55], isoDayOfWeek: [-1, 9] }) }),
  )
  return { ...day, ...some({ hour: [-1, 4], minute: [-5, 70], second: [0, 70], millisecond: [-5, 1100] }), ...o.zone() }
}

function parsed(o: Operands): Doc {
  const [format, ...texts] = o.random.pick(FORMATTED)
  const input = o.random.chance(0.5)
    ? { dateString: dateText(o) }
    : { dateString: o.choice(texts), format: o.choice([format]) }
  return { ...input, ...o.zone(), ...o.random.some({ onError: 'error', onNull: 'null' }, 0.25) }
}

/** The operators of `@eddydb/mingo` for dates. */
export const DATE_EXPRESSIONS: Signatures = {
  '$year $month $dayOfMonth $dayOfWeek $dayOfYear $hour $minute $second $millisecond $week $isoWeek $isoWeekYear $isoDayOfWeek':
    (o) =>
      o.random.oneOf(
        o.date,
        () => [o.date()],
        () => ({ date: moment(o), ...o.zone() }),
      ),
  '$dateAdd $dateSubtract $dateAdd $dateSubtract': (o) => ({
    startDate: moment(o),
    unit: o.unit(),
    amount: o.choice([0, 1, 1, -1, 2, 7, -13, 30, 1.5, 2n]),
    ...o.zone(),
  }),
  '$dateDiff $dateDiff $dateDiff': (o) => ({
    startDate: moment(o),
    endDate: moment(o),
    unit: o.unit(),
    ...o.zone(),
    ...weekStart(o),
  }),
  '$dateTrunc $dateTrunc $dateTrunc': (o) => ({
    date: moment(o),
    unit: o.unit(),
    ...o.optional('binSize', () => o.choice([1, 2, 3, 5, 7, 15, 0, 1.5])),
    ...o.zone(),
    ...weekStart(o),
  }),
  $dateToParts: (o) => ({ date: moment(o), ...o.zone(), ...o.optional('iso8601', () => o.choice([true, false])) }),
  '$dateFromParts $dateFromParts': parts,
  '$dateToString $dateToString': (o) => ({
    date: moment(o),
    ...(o.random.chance(0.8) && { format: o.choice(FORMATS) }),
    ...o.zone(),
    ...o.optional('onNull', o.any),
  }),
  '$dateFromString $dateFromString $dateFromString': parsed,
  $toDate: (o) =>
    o.random.oneOf(
      o.date,
      () => dateText(o),
      () => o.choice([1.7e12, 1.7e12 + 0.7, -1.5, 5n, NaN, 1e30]),
    ),
}
