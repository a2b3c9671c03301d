import type { Page } from '@eddydb/testing'

const toNumber = (text: string) => Number(text.replaceAll(',', ''))

/** What a person can do and read on the page. */
export function atlasOf(page: Page) {
  const texts = (selector: string) => page.locator(selector).allInnerTexts()
  return {
    search: page.getByLabel('Search by name'),
    stream: page.getByRole('switch', { name: 'Stream edits' }),
    map: page.getByRole('application'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    option: (name: string) => page.getByRole('checkbox', { name }),
    cell: (row: number, column: number) => page.locator(`[aria-rowindex="${row + 2}"] [role=gridcell]`).nth(column),

    totals: async () => (await texts('.totals b')).map(toNumber),
    rate: async () => toNumber(await page.locator('.stream b').innerText()),
    names: async (count: number) => (await texts('[role=gridcell]:first-child')).slice(0, count),
    focused: () => page.locator(':focus').innerText(),
    optionCount: async (name: string) =>
      toNumber(await page.locator('.option', { hasText: name }).locator('small').innerText()),
    chart: async () =>
      (await texts('.chart li'))
        .map((text) => text.split('\n'))
        .map(([country, people]) => [country, toNumber(people!)]),

    async plan() {
      const [time, examined, returned] = await texts('.plan dd')
      const fields = new Set((await texts('.plan li')).map((name) => name.split(':')[0]))
      return {
        fields: [...fields].sort(),
        milliseconds: parseFloat(time!),
        examined: toNumber(examined!),
        returned: toNumber(returned!),
      }
    },

    async pin() {
      const [, y, north, x, east] = /([\d.]+)°(.) ([\d.]+)°(.)/.exec(
        await page.locator('.map .card-head p').innerText(),
      )!
      return [Number(x) * (east === 'E' ? 1 : -1), Number(y) * (north === 'N' ? 1 : -1)] as [number, number]
    },

    litPixels: () =>
      page.locator('canvas.matches').evaluate((canvas: HTMLCanvasElement) => {
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!
        copy.drawImage(canvas, 0, 0)
        return new Uint32Array(copy.getImageData(0, 0, canvas.width, canvas.height).data.buffer).filter(Boolean).length
      }),
  }
}
