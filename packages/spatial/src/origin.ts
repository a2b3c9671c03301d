import { covers } from './relations'
import type { Box, Shape, XY } from './shape'

/** The Earth's mean radius, in metres. */
export const EARTH_RADIUS = 6_371_008.8

const RADIANS = Math.PI / 180

/** Within a piece this long, in degrees, the distance to an edge has at most one minimum that matters. */
const PIECE = 2

/** The measure of about a micrometre. Bisection comes no nearer than this to a place that lies on the edge. */
const ON_EDGE = 1e-26

const haversine = (degrees: number): number => Math.sin(degrees * (RADIANS / 2)) ** 2

/** Exactly zero at a pole, where all longitudes are one place. */
const cosine = (latitude: number): number => (Math.abs(latitude) === 90 ? 0 : Math.cos(latitude * RADIANS))

// A search bounds far more boxes than it measures points. A Taylor series that ends on a negative term is a lower
// bound, and much cheaper than the function itself.

function haversineAtLeast(degrees: number): number {
  const half = degrees * (RADIANS / 2)
  const sine = half < 0.2 ? half * (1 - (half * half) / 6) : Math.sin(half)
  return sine * sine
}

function cosineAtLeast(latitude: number): number {
  const square = latitude * latitude * (RADIANS * RADIANS)
  return latitude < 70 ? 1 - square * (1 / 2 - square * (1 / 24 - square / 720)) : cosine(latitude)
}

/** The measure of an angle at the Earth's centre, in radians. */
export function measureOf(angle: number): number {
  return angle > Math.PI ? Infinity : Math.sin(angle / 2) ** 2
}

/**
 * Great-circle distances from one place. They are given as a measure, the haversine of the angle, which runs from
 * 0 to 1, orders as the distance does, and saves an arcsine and a root for each.
 */
export class Origin {
  private readonly cosY: number

  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    this.cosY = cosine(y)
  }

  toPoint(x: number, y: number): number {
    return Math.min(1, haversine(y - this.y) + this.cosY * cosine(y) * haversine(this.longitudeGap(x)))
  }

  /** To the nearest place in the shape, so zero from inside a polygon. */
  toShape(shape: Shape): number {
    if (covers(shape, [this.x, this.y])) return 0
    let least = Infinity
    for (const { vertices } of shape.paths) {
      vertices.forEach((vertex, i) => {
        least = Math.min(least, this.toPoint(vertex[0], vertex[1]), i > 0 ? this.toEdge(vertices[i - 1]!, vertex) : 1)
      })
    }
    return least
  }

  /**
   * Always less than the measure of anything in the box, rounding included: the order of `$near` rests on that.
   * It takes each factor of the measure at its least.
   */
  toBox({ minX, minY, maxX, maxY }: Box): number {
    const { x, y } = this
    let least = y < minY ? haversineAtLeast(minY - y) : y > maxY ? haversineAtLeast(y - maxY) : 0
    if (x < minX || x > maxX) {
      const gap = Math.min(this.longitudeGap(minX), this.longitudeGap(maxX))
      least += this.cosY * cosineAtLeast(Math.max(-minY, maxY)) * haversineAtLeast(gap)
    }
    return least * (1 - 1e-6) - 1e-20
  }

  /** A box that holds all within an angle, in radians. It may run past the date line and the poles. */
  boxWithin(angle: number): Box {
    const { x, y } = this
    const height = angle / RADIANS + 1e-6
    const sine = Math.sin(height * RADIANS) / this.cosY
    const width = Math.abs(y) + height >= 90 || sine >= 1 ? 180 : Math.asin(sine) / RADIANS
    return { minX: x - width, minY: y - height, maxX: x + width, maxY: y + height }
  }

  /** From 0 to 180 degrees. */
  private longitudeGap(x: number): number {
    let gap = Math.abs(x - this.x)
    if (gap > 360) gap %= 360
    return gap > 180 ? 360 - gap : gap
  }

  /**
   * The least measure between an edge's ends. An edge is no great circle, so there is no formula for it: this finds
   * each piece in which the measure stops falling, and bisects it.
   */
  private toEdge([x, y]: XY, [toX, toY]: XY): number {
    const [dx, dy] = [toX - x, toY - y]
    const isFalling = (along: number): boolean => {
      const [east, latitude] = [(x + along * dx - this.x) * RADIANS, (y + along * dy) * RADIANS]
      const byLatitude =
        Math.sin(latitude - this.y * RADIANS) - 2 * this.cosY * Math.sin(latitude) * Math.sin(east / 2) ** 2
      return dy * byLatitude + dx * this.cosY * Math.cos(latitude) * Math.sin(east) < 0
    }
    const pieces = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / PIECE)
    let least = 1
    let wasFalling = isFalling(0)
    for (let piece = 1; piece <= pieces; piece++) {
      let [low, high] = [(piece - 1) / pieces, piece / pieces]
      const falls = isFalling(high)
      if (wasFalling && !falls) {
        for (let step = 0; step < 50; step++) {
          const middle = (low + high) / 2
          if (isFalling(middle)) low = middle
          else high = middle
        }
        least = Math.min(least, this.toPoint(x + high * dx, y + high * dy))
      }
      wasFalling = falls
    }
    return least < ON_EDGE ? 0 : least
  }
}
