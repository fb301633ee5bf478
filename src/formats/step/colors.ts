import { hexOf } from '../../base/index.ts';
import type { Item, StepFile } from './records.ts';

const NAMED: Readonly<Partial<Record<string, string>>> = {
  black: '#000000',
  red: '#ff0000',
  green: '#00ff00',
  blue: '#0000ff',
  yellow: '#ffff00',
  magenta: '#ff00ff',
  cyan: '#00ffff',
  white: '#ffffff',
};

/** The first colour that the styles lead to. Those of curves count only where there is no other. */
function colorAmong(styles: readonly Item[]): string | undefined {
  const reached = new Set(styles);
  const ofCurves: Item[] = [];
  for (const item of reached) {
    if (item.is('COLOUR_RGB')) return hexOf([1, 2, 3].map((n) => item.number(n)));
    if (item.is('DRAUGHTING_PRE_DEFINED_COLOUR')) return NAMED[item.text(0).toLowerCase()];
    if (item.is('CURVE_STYLE') && !styles.includes(item)) ofCurves.push(item);
    else if (item.types.some((type) => type.includes('STYLE')))
      for (const next of item.references()) reached.add(next);
  }
  return ofCurves.length > 0
    ? colorAmong(
        ofCurves.flatMap((style) =>
          style.references().filter((item) => item.types.join().includes('COLOUR')),
        ),
      )
    : undefined;
}

export function colorsIn(file: StepFile): Map<Item, string> {
  const colors = new Map<Item, string>();
  for (const styled of [...file.all(/^STYLED_ITEM$/), ...file.all(/^OVER_RIDING_STYLED_ITEM$/)]) {
    const own = styled.part('STYLED_ITEM', 1);
    const color = own.isItem(1) ? colorAmong(own.items(0)) : undefined;
    if (color) colors.set(own.item(1), color);
  }
  return colors;
}
