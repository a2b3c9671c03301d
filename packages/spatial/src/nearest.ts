import TinyQueue from 'tinyqueue'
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

/** A document at its measure, or, with the slot `UNOPENED`, a node or a shape at a lower bound. */
interface Waiting {
  measure: number
  slot: number
  inside: TreeNode | Entry | undefined
}

/** Sorts before every slot, so that all documents at one distance are in the queue before the first leaves it. */
const UNOPENED = -1

const byMeasure = (a: Waiting, b: Waiting): number => a.measure - b.measure || a.slot - b.slot

/** The slots in reach, nearest first and ties by slot. It opens only the nodes that could hold the next one. */
export function* nearest(root: TreeNode, { origin, least, most }: Reach): Generator<number> {
  const queue = new TinyQueue<Waiting>([{ measure: 0, slot: UNOPENED, inside: root }], byMeasure)
  const offer = (measure: number, slot: number): void => {
    if (measure >= least && measure <= most) queue.push({ measure, slot, inside: undefined })
  }
  const defer = (inside: TreeNode | Entry): void => {
    const measure = origin.toBox(inside)
    if (measure <= most) queue.push({ measure, slot: UNOPENED, inside })
  }
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { inside } = next
    if (!inside) yield next.slot
    else if ('slot' in inside) offer(measureTo(origin, inside.value), inside.slot)
    else if (!inside.leaf) for (const child of inside.children) defer(child)
    else {
      for (const entry of inside.children) {
        if (entry.value) defer(entry)
        else offer(origin.toPoint(entry.minX, entry.minY), entry.slot)
      }
    }
  }
}
