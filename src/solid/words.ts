export const DEFAULT_SOLID_TOLERANCE = 1e-5;

/** A comma is a decimal mark, unless nothing else separates the fields, as when a spreadsheet has saved them. */
export function fieldsOfLine(line: string): string[] {
  const fields = line
    .replace(/#.*/s, '')
    .split(/[\s;"]+/)
    .filter((field) => !/^,*$/.test(field));
  return /^[a-z]+,/i.test(fields.at(0) ?? '')
    ? fields.flatMap((field) => field.split(',')).filter(Boolean)
    : fields;
}

/** NaN unless it is a finite number. */
export function numberOfField(field: string): number {
  const text = field.replace(',', '.').replace('\u2212', '-');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Math.abs(Number(text)) <= 1e30
    ? Number(text)
    : NaN;
}
