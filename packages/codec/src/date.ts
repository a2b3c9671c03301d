const TIMESTAMP = /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))[T ](\d\d:\d\d:\d\d)(?:\.(\d+))?(?:Z|([+-]\d\d):?(\d\d))$/

/**
 * Reads a timestamp with its offset, which other tools may have spelled their own way. Gives `undefined` for anything
 * else: how a date without an offset, or in another form, is read differs between engines and time zones.
 */
export function parseDate(text: string): Date | undefined {
  const [, day, dayOfMonth, time, fraction = '', hours, minutes] = TIMESTAMP.exec(text) ?? []
  // Engines take the 30th of February for a day in March.
  if (!day || new Date(`${day}T00:00:00Z`).getUTCDate() !== Number(dayOfMonth)) return undefined
  const date = new Date(`${day}T${time}.${fraction.padEnd(3, '0').slice(0, 3)}${hours ? `${hours}:${minutes}` : 'Z'}`)
  return Number.isNaN(date.getTime()) ? undefined : date
}
