import FlatQueue from 'flatqueue'
import { defaultExport } from './default-export'
import { measureTo, type Reach } from './operators'
import type { Box } from './shape'

/** A document in the tree. */
export interface Entry extends Box {
  slot: number
  /** The field's value, unless it is a point, of which the box says all. */
  value: unknown
}

/** A node as RBush's `toJSON` gives it. */
export type TreeNode = Box & ({ leaf: true; children: Entry[] } | { leaf: false; children: TreeNode[] })

/** A slot at its measure, or a node or an unmeasured shape at a bound that is below all that it holds. */
type Queue = FlatQueue<number | TreeNode | Entry>

function open(queue: Queue, next: TreeNode | Entry, { origin, least, most }: Reach): void {
  if ('slot' in next) {
    const measure = measureTo(origin, next.value)
    if (measure >= least && measure <= most) queue.push(next.slot, measure)
    return
  }
  for (const child of next.children) {
    const isPoint = next.leaf && !(child as Entry).value
    const measure = isPoint ? origin.toPoint(child.minX, child.minY) : origin.toBox(child)
    if (measure > most) continue
    if (!isPoint) queue.push(child, measure)
    else if (measure >= least) queue.push((child as Entry).slot, measure)
  }
}

/** The slots in reach, nearest first and ties by slot. It opens only the nodes that could hold the next one. */
export function* nearest(root: TreeNode, reach: Reach): Generator<number> {
  const queue: Queue = new (defaultExport(FlatQueue))()
  open(queue, root, reach)
  while (queue.length > 0) {
    const measure = queue.peekValue()
    const next = queue.pop()!
    if (typeof next !== 'number') open(queue, next, reach)
    else if (queue.peekValue() !== measure) yield next
    else {
      // Bounds are strictly lower than what they bound, so every tie is in the queue by now.
      const ties = [next]
      while (queue.peekValue() === measure) {
        const tie = queue.pop()!
        if (typeof tie === 'number') ties.push(tie)
        else open(queue, tie, reach)
      }
      yield* ties.sort((a, b) => a - b)
    }
  }
}
