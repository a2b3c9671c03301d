export const KEPT_VALUES = ['undefined', 'NaN', 'Date', 'BigInt', 'binary', 'RegExp', 'Map', 'Set'] as const

export const CAPABILITIES = { merges: true, follows: true, versions: true, values: KEPT_VALUES }

/** What every fixture of format 1 holds, at version 2. */
export const FIXTURE_DOCUMENTS = [
  { id: 1, at: new Date(0), text: '1970-01-01T00:00:00.000Z', lookalike: { $eddy: 'undefined' } },
  { id: 'b', values: [undefined, NaN, 5n, /a/g, new Map([[1, new Set(['x'])]]), new Uint8Array([1, 2])] },
]

/** The files that release 0.1.0 wrote, with their version and documents. They end in `.txt` so that no tool formats them. */
export const RELEASED_FILES = [
  {
    fixture: '0.1.0-plain.txt',
    version: 1,
    documents: [
      { id: 1, text: 'Zoë 😀', lookalike: { $eddy: 'undefined' } },
      { id: 'b', values: [null, 1.5, true, { deep: [] }] },
    ],
  },
  { fixture: '0.1.0-envelope.txt', version: 2, documents: FIXTURE_DOCUMENTS },
]
