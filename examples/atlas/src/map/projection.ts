import type { Position } from '../data/place'

export interface Bounds {
  west: number
  east: number
  south: number
  north: number
}

/** Between degrees and CSS pixels. */
export interface Projection {
  width: number
  height: number
  /** Pixels to a degree of longitude. */
  scale: number
  x(longitude: number): number
  y(latitude: number): number
  positionAt(x: number, y: number): Position
}

export const WORLD: Bounds = { west: -180, east: 180, south: -58, north: 80 }

const clamp = (value: number, limit: number) => Math.max(-limit, Math.min(value, limit))

/** The box around some positions, with a margin. */
export function boundsOf(positions: Position[]): Bounds {
  let [west, east, south, north] = [180, -180, 90, -90]
  for (const [longitude, latitude] of positions) {
    west = Math.min(west, longitude)
    east = Math.max(east, longitude)
    south = Math.min(south, latitude)
    north = Math.max(north, latitude)
  }
  const margin = 0.5 + (north - south) / 20
  return { west: west - margin, east: east + margin, south: south - margin, north: north + margin }
}

/** Equirectangular, with shapes true at the middle latitude (or at 30°, which suits a view of the whole world). */
export function project({ west, east, south, north }: Bounds, width: number, height: number): Projection {
  const [middleLongitude, middleLatitude] = [(west + east) / 2, (south + north) / 2]
  const stretch = 1 / Math.cos((Math.max(30, Math.abs(middleLatitude)) * Math.PI) / 180)
  const scale = Math.min(width / (east - west), height / (north - south) / stretch)
  return {
    width,
    height,
    scale,
    x: (longitude) => width / 2 + (longitude - middleLongitude) * scale,
    y: (latitude) => height / 2 - (latitude - middleLatitude) * scale * stretch,
    positionAt: (x, y) => [
      Number(clamp(middleLongitude + (x - width / 2) / scale, 180).toFixed(2)),
      Number(clamp(middleLatitude - (y - height / 2) / scale / stretch, 90).toFixed(2)),
    ],
  }
}
