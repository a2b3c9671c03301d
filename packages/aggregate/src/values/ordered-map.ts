import BTree from 'sorted-btree'

export type OrderedMap<K, V> = BTree<K, V>

/** A key must not be `NaN`, which the library cannot delete, or `undefined`. So users' values go inside an object. */
export function orderedMap<K, V>(compare: (a: K, b: K) => number): OrderedMap<K, V> {
  // The library is CommonJS, whose default export Node hands to an ES module inside the exports object.
  const Tree = (BTree as unknown as { default?: typeof BTree }).default ?? BTree
  return new Tree<K, V>(undefined, compare)
}
