/** Binary search: the first position below `length` that passes a test which all later ones pass too, or `length`. */
export function firstWhere(length: number, passes: (position: number) => boolean): number {
  let low = 0
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1
    if (passes(middle)) high = middle
    else low = middle + 1
  }
  return low
}

/** A visitor that lists all that it is shown. Visitors return true to stop, and this one never does. */
export function collectingInto<V>(list: V[]): (value: V) => boolean {
  return (value) => {
    list.push(value)
    return false
  }
}
