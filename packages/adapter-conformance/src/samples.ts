/** Values of each type beyond JSON. They are made anew for each case, in case an adapter changes them. */
export const samples = {
  undefined: (): unknown[] => [undefined, { field: undefined }],
  NaN: (): unknown[] => [NaN, Infinity, -Infinity],
  Date: (): unknown[] => [new Date(1e12), '2001-09-09T01:46:40.000Z'],
  BigInt: (): unknown[] => [2n ** 70n, -1n],
  binary: (): unknown[] => [new Uint8Array([0, 255]), new Float64Array([0.1]), new Int16Array([1, -2, 3]).subarray(1)],
  RegExp: (): unknown[] => [/a\/b/giu],
  Map: (): unknown[] => [
    new Map<unknown, unknown>([
      [1, { a: 1 }],
      ['1', 2],
    ]),
  ],
  Set: (): unknown[] => [new Set([1, '1'])],
  Blob: (): unknown[] => [new Blob(['text'], { type: 'text/plain' })],
}

/** `NaN` includes the infinities, and `binary` stands for typed arrays. */
export type ValueType = keyof typeof samples
