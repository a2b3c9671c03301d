/** By bisection, the position of the first element that passes a test which all later ones pass, or else the length. */
export function firstWhere<T>(list: readonly T[], passes: (element: T) => boolean): number {
  let low = 0
  for (let high = list.length; low < high;) {
    const middle = (low + high) >>> 1
    if (passes(list[middle]!)) high = middle
    else low = middle + 1
  }
  return low
}
