import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
  useEffect,
  useMemo,
  useState,
} from 'react'
import type { Position } from '../data/place'
import { type Bounds, project, type Projection } from './projection'

interface Props {
  surface: RefObject<HTMLDivElement | null>
  bounds: Bounds
  pin: Position | undefined
  onPick(position: Position | undefined): void
  children(projection: Projection): ReactNode
}

const steps: Record<string, [x: number, y: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Enter: [0, 0],
}

/** The area that the layers are drawn on, with a pin that is placed by pointer or by keyboard. */
export function MapSurface({ surface, bounds, pin, onPick, children }: Props): ReactNode {
  const [size, setSize] = useState<DOMRectReadOnly>()
  const projection = useMemo(
    () => (size?.width && size.height ? project(bounds, size.width, size.height) : undefined),
    [bounds, size],
  )

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => setSize(entry!.contentRect))
    observer.observe(surface.current!)
    return () => observer.disconnect()
  }, [surface])

  const click = (event: MouseEvent) => {
    const { left, top } = event.currentTarget.getBoundingClientRect()
    onPick(projection?.positionAt(event.clientX - left, event.clientY - top))
  }

  const press = (event: KeyboardEvent) => {
    if (event.key === 'Escape') return onPick(undefined)
    const step = steps[event.key]
    if (!step || !projection) return
    event.preventDefault()
    const [x, y] = pin ? [projection.x(pin[0]), projection.y(pin[1])] : [projection.width / 2, projection.height / 2]
    const pixels = event.shiftKey ? 50 : 10
    onPick(projection.positionAt(x + step[0] * pixels, y + step[1] * pixels))
  }

  return (
    <div
      ref={surface}
      className="surface"
      role="application"
      aria-label="Map of the matches. Arrow keys move a pin to find the nearest places, faster with Shift. Escape removes it."
      tabIndex={0}
      onClick={click}
      onKeyDown={press}
    >
      {projection && children(projection)}
      {projection && pin && <i className="pin" style={{ left: projection.x(pin[0]), top: projection.y(pin[1]) }} />}
    </div>
  )
}
