import type { Report, ReportRow } from './suite'
import { formatFigure } from './table'

const PANEL_WIDTH = 380
const LABEL_WIDTH = 110
const BAR_WIDTH = 190
const LINE_HEIGHT = 19
const MARGIN = 16

const text = (x: number, y: number, content: string, attributes = ''): string =>
  `<text x="${x}" y="${y}"${attributes}>${content.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</text>`

/** One bar for each engine, cheapest first. Times differ by up to a million times, so their scale is logarithmic. */
function drawPanel(row: ReportRow, own: string[], [least, most]: [number, number]): string[] {
  const figures = Object.entries(row.figures).sort(([, a], [, b]) => a.value - b.value)
  const share = (value: number): number =>
    row.unit === 'ms' ? Math.log(value / least) / Math.log(most / least) : value / figures.at(-1)![1].value
  const bars = figures.flatMap(([engine, { value }], i) => {
    const y = (i + 2) * LINE_HEIGHT
    const width = Math.round(BAR_WIDTH * share(value))
    const fill = own.includes(engine) ? '#0891b2' : '#b6bec9'
    return [
      text(0, y, engine),
      `<rect x="${LABEL_WIDTH}" y="${y - 11}" width="${width}" height="13" rx="2" fill="${fill}"/>`,
      text(LABEL_WIDTH + width + 6, y, formatFigure(value, row.unit)),
    ]
  })
  return [text(0, LINE_HEIGHT, row.title, ' font-weight="600"'), ...bars]
}

/** The rows of a report in which the subject has a peer, as an SVG of small bar charts in two columns. */
export function drawChart({ subject, variants = [], engines, rows }: Report): string {
  const compared = rows.filter((row) => row.comparison)
  const times = compared
    .flatMap((row) => (row.unit === 'ms' ? Object.values(row.figures) : []))
    .map(({ value }) => value)
  const scale: [number, number] = [Math.min(...times) / 2, Math.max(...times)]
  const panelHeight = (engines.length + 2) * LINE_HEIGHT
  const panels = compared.map((row, i) => {
    const corner = `${MARGIN + (i % 2) * PANEL_WIDTH} ${Math.floor(i / 2) * panelHeight + MARGIN / 2}`
    return `<g transform="translate(${corner})">${drawPanel(row, [subject, ...variants], scale).join('')}</g>`
  })
  const height = Math.ceil(compared.length / 2) * panelHeight + 2 * MARGIN
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${2 * PANEL_WIDTH + MARGIN} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#1f2937">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...panels,
    text(MARGIN, height - MARGIN, 'Shorter is better. Times share one logarithmic scale.', ' fill="#6b7280"'),
    '</svg>\n',
  ].join('\n')
}
