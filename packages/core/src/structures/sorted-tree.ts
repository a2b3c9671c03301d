/** Places a key before a span of keys (negative), in it (0) or after it (positive). It must rise with the keys. */
export type Locate<K> = (key: K) => number

/**
 * In a leaf, `items[i]` is the value of `keys[i]`. In a branch it is a child, and `keys[i]` is at most the child's
 * least key and above every key of the child before it. A branch's first key is never consulted.
 */
interface TreeNode<K, V> {
  keys: K[]
  items: (V | TreeNode<K, V>)[]
  /** The weight of all the values below it, once a walk has asked and until one of them changes. */
  weight: number | undefined
}

/** Is offered the weight of a run of values that a walk is about to visit. Returns true to have them passed over. */
export type Pass = (weight: number) => boolean

function nodeOf<K, V>(keys: K[], items: TreeNode<K, V>['items']): TreeNode<K, V> {
  return { keys, items, weight: undefined }
}

const WIDTH = 64

/** The first position from `low` on whose key lies past a border: after the span, or with `orIn` also within it. */
function search<K>(keys: readonly K[], low: number, locate: Locate<K>, orIn: boolean): number {
  let high = keys.length
  // Most nodes of a long walk lie in the span whole, so the end is tried first.
  for (let middle = orIn ? low : high - 1; low < high; middle = (low + high) >>> 1) {
    const place = locate(keys[middle]!)
    if (place > 0 || (orIn && place === 0)) high = middle
    else low = middle + 1
  }
  return low
}

/**
 * A B+ tree: a map in key order. A node is dropped when it empties and is never merged with a neighbour. The height
 * then follows the most keys that the tree has held, which is at most a level or two more than it needs.
 */
export class SortedTree<K, V> {
  size: number
  private root: TreeNode<K, V>
  private height = 0

  /** Builds bottom-up from distinct keys in rising order, with their values. */
  constructor(
    private readonly compare: (a: K, b: K) => number,
    keys: K[] = [],
    values: V[] = [],
    private readonly weigh: (value: V) => number = () => 1,
  ) {
    this.size = keys.length
    let level = nodeOf<K, V>(keys, values)
    for (; level.keys.length > WIDTH; this.height++) {
      const parents = nodeOf<K, V>([], [])
      for (let i = 0; i < level.keys.length; i += WIDTH) {
        parents.keys.push(level.keys[i]!)
        parents.items.push(nodeOf(level.keys.slice(i, i + WIDTH), level.items.slice(i, i + WIDTH)))
      }
      level = parents
    }
    this.root = level
  }

  get(key: K): V | undefined {
    let node = this.root
    for (let height = this.height; height > 0; height--) {
      node = node.items[this.lastAtMost(node.keys, key, 1)] as TreeNode<K, V>
    }
    const at = this.lastAtMost(node.keys, key, 0)
    return at >= 0 && this.compare(node.keys[at]!, key) === 0 ? (node.items[at] as V) : undefined
  }

  /** Adds, replaces or removes a key's value in one descent. `undefined` stands for no value, both ways. */
  update<A>(key: K, change: (value: V | undefined, argument: A) => V | undefined, argument: A): void {
    const sibling = this.updateIn(this.root, this.height, key, change, argument)
    if (sibling) {
      this.root = nodeOf<K, V>([this.root.keys[0]!, sibling.keys[0]!], [this.root, sibling])
      this.height++
    }
    for (; this.height > 0 && this.root.keys.length === 1; this.height--) {
      this.root = this.root.items[0] as TreeNode<K, V>
    }
  }

  /** Visits the keys of a span in either direction, until the visitor returns true. Returns whether it did. */
  walk(locate: Locate<K>, direction: 1 | -1, visit: (value: V, key: K) => boolean, pass?: Pass): boolean {
    const walkIn = ({ keys, items }: TreeNode<K, V>, height: number): boolean => {
      const skipped = height > 0 ? 1 : 0
      const first = search(keys, skipped, locate, true) - skipped
      const last = search(keys, skipped, locate, false) - 1
      for (let i = direction > 0 ? first : last; i >= first && i <= last; i += direction) {
        // The children at either end may reach beyond the span.
        if (pass && (height === 0 || (i > first && i < last)) && pass(this.weightOf(items[i]!, height - 1))) continue
        if (height > 0 ? walkIn(items[i] as TreeNode<K, V>, height - 1) : visit(items[i] as V, keys[i]!)) return true
      }
      return false
    }
    return walkIn(this.root, this.height)
  }

  /** Estimates the share of all keys that lie in a span, from the two paths to its ends. */
  share(locate: Locate<K>): number {
    const shareBefore = (node: TreeNode<K, V>, height: number, orIn: boolean): number => {
      if (height === 0) return search(node.keys, 0, locate, orIn) / (node.keys.length || 1)
      const at = search(node.keys, 1, locate, orIn) - 1
      return (at + shareBefore(node.items[at] as TreeNode<K, V>, height - 1, orIn)) / node.keys.length
    }
    return Math.max(0, shareBefore(this.root, this.height, false) - shareBefore(this.root, this.height, true))
  }

  /** A value is of height -1. */
  private weightOf(item: V | TreeNode<K, V>, height: number): number {
    if (height < 0) return this.weigh(item as V)
    const node = item as TreeNode<K, V>
    return (node.weight ??= node.items.reduce<number>((sum, child) => sum + this.weightOf(child, height - 1), 0))
  }

  /** The last position from `low` on whose key is at most `key`, or the one before `low`. */
  private lastAtMost(keys: readonly K[], key: K, low: number): number {
    let high = keys.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.compare(keys[middle]!, key) > 0) high = middle
      else low = middle + 1
    }
    return low - 1
  }

  /** Returns the node's new right sibling if it had to split. */
  private updateIn<A>(
    node: TreeNode<K, V>,
    height: number,
    key: K,
    change: (value: V | undefined, argument: A) => V | undefined,
    argument: A,
  ): TreeNode<K, V> | undefined {
    const { keys, items } = node
    node.weight = undefined
    const at = this.lastAtMost(keys, key, height > 0 ? 1 : 0)
    let emptied: boolean
    if (height > 0) {
      const child = items[at] as TreeNode<K, V>
      const sibling = this.updateIn(child, height - 1, key, change, argument)
      emptied = child.keys.length === 0
      if (sibling) {
        keys.splice(at + 1, 0, sibling.keys[0]!)
        items.splice(at + 1, 0, sibling)
      }
    } else {
      const found = at >= 0 && this.compare(keys[at]!, key) === 0
      const value = change(found ? (items[at] as V) : undefined, argument)
      emptied = found && value === undefined
      if (value === undefined) this.size -= Number(found)
      else if (found) items[at] = value
      else {
        keys.splice(at + 1, 0, key)
        items.splice(at + 1, 0, value)
        this.size++
      }
    }
    if (emptied) {
      keys.splice(at, 1)
      items.splice(at, 1)
    }
    return keys.length > WIDTH ? nodeOf(keys.splice(WIDTH / 2), items.splice(WIDTH / 2)) : undefined
  }
}
