/** How many letters two names share at their start and at their end. */
function likeness(a: string, b: string): number {
  let shared = 0
  for (let i = 0; i < a.length && a[i] === b[i]; i++) shared++
  for (let i = 1; i <= a.length && a.at(-i) === b.at(-i); i++) shared++
  return shared
}

const warned = new Set<string>()

/** For what is probably a mistake, but must not throw, since a program that does it may be working as it is. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`EddyDB: ${message}`)
  warned.add(message)
}

/** Warns on the console, once for each name, of options that mean nothing to `subject`, and names the likely one. */
export function warnOfUnknownOptions(subject: string, options: object | undefined, known: readonly string[]): void {
  for (const name in options) {
    if (known.includes(name)) continue
    const [likely = ''] = [...known].sort((a, b) => likeness(b, name) - likeness(a, name))
    const advice = likeness(likely, name) > 2 ? `Did you mean "${likely}"?` : `It takes ${known.join(', ') || 'none'}.`
    warnOnce(`${subject} has no option "${name}". ${advice}`)
  }
}
