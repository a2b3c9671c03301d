import { compare, type Report, type ReportRow, type Target } from './suite'

const threeDigits = (value: number): string => String(Number(value.toPrecision(3)))

export function formatFigure(value: number, unit: ReportRow['unit']): string {
  if (unit === 'bytes') return `${Math.round(value)} B`
  if (value >= 999.5) return `${threeDigits(value / 1000)} s`
  return value >= 0.9995 ? `${threeDigits(value)} ms` : `${threeDigits(value * 1000)} µs`
}

/** A Markdown table, padded so that it also reads well in a terminal. The first line of cells is the heading. */
function formatTable(cells: string[][]): string {
  const widths = cells[0]!.map((_, column) => Math.max(3, ...cells.map((line) => line[column]!.length)))
  const lines = cells.map((line) =>
    line.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!))),
  )
  const rule = widths.map((width, i) => (i === 0 ? '-'.repeat(width) : ':'.padStart(width, '-')))
  lines.splice(1, 0, rule)
  return lines.map((line) => `| ${line.join(' | ')} |`).join('\n')
}

export function formatReport({ title, subject, variants = [], engines, rows, notes }: Report): string {
  const measured = variants.filter((variant) => engines.includes(variant))
  const stages = [...new Set(rows.flatMap((row) => Object.keys(row.targets ?? {})))]
  const lines = rows.map((row) => [
    row.title,
    ...engines.map((engine) => (row.figures[engine] ? formatFigure(row.figures[engine].value, row.unit) : '-')),
    formatComparison(row.comparison),
    ...measured.map((variant) => formatComparison(compare(row.figures, variant, [subject, ...variants]))),
    ...stages.map((stage) => formatTarget(row.targets?.[stage], row, subject)),
  ])
  const ratios = ['Over best peer', ...measured.map((variant) => `The same for ${variant}`)]
  return [title, '', formatTable([['Case', ...engines, ...ratios, ...stages], ...lines]), '', ...notes].join('\n')
}

function formatComparison(comparison: ReportRow['comparison']): string {
  return comparison ? `${threeDigits(comparison.ratio)}x ${comparison.bestPeer}` : '-'
}

function formatTarget(target: Target | undefined, row: ReportRow, subject: string): string {
  if (!target) return '-'
  const own = row.figures[subject]
  if ('atMost' in target) return judged(formatFigure(target.atMost, row.unit), own && own.value <= target.atMost)
  const rival = target.over ?? row.comparison?.bestPeer
  const peer = rival === undefined ? undefined : row.figures[rival]
  const text = target.over ? `${target.ratio}x ${target.over}` : `${target.ratio}x`
  return judged(text, own && peer && peer.value / own.value >= target.ratio)
}

function judged(text: string, met: boolean | undefined): string {
  return met === undefined ? text : `${text} ${met ? 'met' : 'MISSED'}`
}
