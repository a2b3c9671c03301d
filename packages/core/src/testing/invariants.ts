import { PARTS } from '../collection/parts'
import { LiveRows } from '../live/live-rows'

// What must hold between any two steps. The property tests call these after each, so that a fault shows where it is
// made, and not where a later read trips over it. They look at private fields on purpose.

function check(holds: unknown, invariant: string) {
  if (!holds) throw new Error(`Broken invariant: ${invariant}.`)
}

/** Returns how many keys the node has below it. `low` is inclusive and `high` is not. */
function checkNode(tree, node, height: number, low, high): number {
  const { keys, items } = node
  const { compare } = tree
  check(keys.length === items.length && keys.length <= 64, 'a node has up to 64 keys, and an item for each')
  check(keys.length > 0 || node === tree.root, 'only the root may be empty')
  // A branch's first key is never consulted.
  for (let i = height > 0 ? 1 : 0; i < keys.length; i++) {
    const isFirst = i === (height > 0 ? 1 : 0)
    check(isFirst || compare(keys[i - 1], keys[i]) < 0, 'the keys of a node rise')
    check(low === undefined || compare(low.key, keys[i]) <= 0, 'no key is below its parent’s')
    check(high === undefined || compare(keys[i], high.key) < 0, 'no key reaches its parent’s next')
  }
  let count = height === 0 ? keys.length : 0
  for (let i = 0; height > 0 && i < items.length; i++) {
    const [from, to] = [i === 0 ? low : { key: keys[i] }, i + 1 < keys.length ? { key: keys[i + 1] } : high]
    count += checkNode(tree, items[i], height - 1, from, to)
  }
  const weightOf = (item, level) =>
    level < 0 ? tree.weigh(item) : item.items.reduce((sum, child) => sum + weightOf(child, level - 1), 0)
  check(node.weight === undefined || node.weight === weightOf(node, height), 'a weight that is kept is right')
  return count
}

export function checkTree(tree) {
  check(checkNode(tree, tree.root, tree.height, undefined, undefined) === tree.size, 'the size counts the keys')
}

function checkWindow(live) {
  const { rows, offset, query, store } = live
  const all = store.select(query, Infinity, 0)
  const run = all.slice(offset, offset + rows.length)
  check(String(rows.slots) === String(run), 'the rows are an unbroken run of the result, with offset matches before')
  check(offset <= query.skip, 'the run starts no later than the window')
  check(
    live.isComplete ? offset + rows.length === all.length : offset + rows.length >= query.skip + query.limit,
    'the run ends the result, or else covers the window',
  )
  const window = rows.shown.slice(query.skip - offset, query.skip - offset + query.limit)
  const isShown = window.length === live.visible.length && window.every((row, i) => row === live.visible[i])
  check(isShown, 'readers see the rows in the window')
}

function checkRouter({ router, attached }) {
  const { byValue, valueRoutes, byField, bySlot, fieldRoutes } = router
  const filings = new Map<unknown, Set<unknown>>()
  const buckets = [
    ...byField.values(),
    ...bySlot.values(),
    ...[...byValue.values()].flatMap((one) => [...one.buckets.values()]),
  ]
  for (const bucket of buckets) {
    check(bucket.size > 0, 'no bucket is empty')
    for (const live of bucket) filings.set(live, (filings.get(live) ?? new Set()).add(bucket))
  }
  for (const live of new Set<any>([...attached, ...filings.keys(), ...valueRoutes.keys(), ...fieldRoutes.keys()])) {
    check(
      attached.has(live) && live.routing === 'listening',
      'just the attached queries are routed, and none stays muted',
    )
    check(valueRoutes.has(live) !== fieldRoutes.has(live), 'a query has one route')
    const { fields = [], held = [] } = fieldRoutes.get(live) ?? {}
    const named = new Set([
      ...(valueRoutes.get(live) ?? []).flatMap(({ name, keys }) =>
        keys.map((key) => byValue.get(name)?.buckets.get(key)),
      ),
      ...fields.map((field) => byField.get(field)),
      ...held.map((slot) => bySlot.get(slot)),
    ])
    const own = filings.get(live) ?? new Set()
    check(named.size === own.size && [...named].every((bucket) => own.has(bucket)), 'it is in the buckets of its route')
  }
}

/** Call it outside any batch. A result with notes in its inbox is passed over, since it is patched on demand. */
export function checkInvariants(collection) {
  const { live: registry, store } = collection[PARTS]
  checkRouter(registry)
  for (const live of registry.attached as any[]) {
    if (live instanceof LiveRows && (live as any).freshness === 'patchable' && (live as any).inbox.size === 0)
      checkWindow(live)
  }
  for (const { tree } of store.indexes.all) if (tree?.root) checkTree(tree)
}
