import { memo, type ReactNode, useEffect, useRef } from 'react'
import type { Place } from '../data/place'
import type { Projection } from './projection'

interface Props {
  places: readonly Pick<Place, 'location'>[]
  projection: Projection
  /** Red, green and blue. Where dots overlap, their light adds up. */
  light: readonly [number, number, number]
  /** In CSS pixels. */
  size: number
  className: string
}

/** One layer of the map. It writes pixels directly, since a canvas call for each of 135,000 dots is too slow. */
export const Dots = memo(function Dots({ places, projection, light, size, className }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null)
  const ratio = Math.min(devicePixelRatio, 2)
  const width = Math.ceil(projection.width * ratio)
  const height = Math.ceil(projection.height * ratio)

  useEffect(() => {
    const image = new ImageData(width, height)
    const { data } = image
    const [red, green, blue] = light
    const side = Math.max(1, Math.round(size * ratio))
    for (const { location } of places) {
      const left = Math.round(projection.x(location.coordinates[0]) * ratio - side / 2)
      const top = Math.round(projection.y(location.coordinates[1]) * ratio - side / 2)
      for (let y = Math.max(top, 0); y < Math.min(top + side, height); y++) {
        for (let x = Math.max(left, 0); x < Math.min(left + side, width); x++) {
          const at = 4 * (y * width + x)
          // The first dot on a pixel counts most, so that lone places show and crowded ones keep their detail.
          const share = data[at + 3] ? 0.12 : 1
          data[at]! += red * share
          data[at + 1]! += green * share
          data[at + 2]! += blue * share
          data[at + 3] = 255
        }
      }
    }
    canvas.current!.getContext('2d')!.putImageData(image, 0, 0)
  }, [places, projection, light, size, ratio, width, height])

  return <canvas ref={canvas} className={className} width={width} height={height} aria-hidden />
})
