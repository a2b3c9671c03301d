import type { Position } from './data/place'

export const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 })

export function formatPosition([longitude, latitude]: Position): string {
  const degrees = (value: number, sides: string) => `${Math.abs(value).toFixed(2)}°${sides[Number(value < 0)]}`
  return `${degrees(latitude, 'NS')} ${degrees(longitude, 'EW')}`
}
