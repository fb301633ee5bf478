import { excerpt, InputError } from '../../base/index.ts';
import { after, byFactor, placed, Unbuildable } from '../../faces/index.ts';
import { tr } from '../../language/index.ts';
import type { Reading } from '../../scene/index.ts';
import { reversed, type Surface } from '../../spline/index.ts';
import { CadModel, Damaged, unitsFor } from '../cad-model.ts';
import type { Progress } from '../format.ts';
import type { Source } from '../source.ts';
import { contentsOf, type Occurrence } from './contents.ts';
import { Faces } from './faces.ts';
import type { Rewriter } from './kernel.ts';
import { StepFile, type Item } from './records.ts';
import { unitsOf } from './units.ts';

function build({ item, noun, context }: Occurrence, model: CadModel): Surface {
  const faces = new Faces(unitsOf(context).radians, model);
  return noun === 'face' ? faces.of(item) : faces.curves.whole(item);
}

/** The faces that the kernel makes of one, in that one's units. */
function mended(
  rewrite: Rewriter,
  file: StepFile,
  { item, context }: Occurrence,
  model: CadModel,
): Surface[] {
  const text = rewrite(file, item, context);
  try {
    const { occurrences } = text ? contentsOf(new StepFile(text), new CadModel()) : { occurrences: [] };
    const back = byFactor(0.001 / (unitsOf(context).metres ?? 0.001));
    return occurrences
      .filter(({ noun }) => noun === 'face')
      .map((each) => placed(build(each, model), after(back, each.placement)));
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

export async function readStep({ text, title }: Source, onProgress: Progress): Promise<Reading> {
  const [file, model] = [new StepFile(text), new CadModel()];
  const { occurrences, metres } = contentsOf(file, model);
  const { units, factor } = metres ? unitsFor(metres) : { units: null, factor: 1 };
  for (const other of file.all(/^DOCUMENT_FILE$/))
    if (/\.(ste?p|p21)$/i.test(other.text(0)))
      model.leaveOut('linked part', other.place, tr('it lies in another file, {0}', excerpt(other.text(0))));
  const built = new Map<Item, Surface[] | InputError>();
  let rewrite: Rewriter | undefined;
  async function surfacesOf(occurrence: Occurrence): Promise<Surface[] | InputError> {
    try {
      return [build(occurrence, model)];
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Damaged) throw error;
      // Bad knots and weights are faults of the file, which the kernel would only hide.
      if (occurrence.noun === 'curve' || !(error instanceof Unbuildable)) return error;
      rewrite ??= await (await import('./kernel.ts')).loadKernel();
      const faces = mended(rewrite, file, occurrence, model);
      return faces.length > 0 ? faces : error;
    }
  }
  for (const [n, occurrence] of occurrences.entries()) {
    const { item, noun, placement, details, sameSide } = occurrence;
    const result = built.get(item) ?? (await surfacesOf(occurrence));
    built.set(item, result);
    if (result instanceof InputError) model.leaveOut(noun, item.place, result.message);
    else
      for (const surface of result)
        model.addSpline(
          sameSide ? surface : reversed(surface, 0),
          after(byFactor(factor), placement),
          details,
        );
    onProgress(n / occurrences.length);
  }
  return model.finish(title, units);
}
