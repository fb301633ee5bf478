/** What the readers of CAD files share: a scene in the making, and an account of what it lacks. */
import { InputError, LIMITS } from '../base/index.ts';
import { placed, type Placement } from '../faces/index.ts';
import { counted, formatCount, tr, type Noun, type Phrase } from '../language/index.ts';
import {
  DEFAULT_COLOR,
  EMPTY_SCENE,
  freeName,
  METRES_PER_UNIT,
  splineObject,
  UNITS,
  type Reading,
  type SceneObject,
  type Units,
} from '../scene/index.ts';
import { checked, isCurve, type Surface } from '../spline/index.ts';

/** The file itself is broken, and not only one of its faces. */
export class Damaged extends InputError {}

export interface Details {
  readonly name?: string;
  /** Faces with the very same one form a group. */
  readonly part?: { readonly name?: string };
  readonly color?: string;
  readonly hidden?: boolean;
}

export const OFFSETS: Phrase =
  'Offset surfaces have no exact spline, and were fitted to about 1e-5 of their size.';

/** What is left out. The text fills the noun's placeholder. */
export type Omitted = Noun | readonly [Noun, string];

/** A warning names so many kinds of what was left out, and counts the rest. */
const MOST_NAMED = 6;

/** The scene's unit for a file's, and the factor for its lengths. */
export function unitsFor(metres: number): { units: Units; factor: number } {
  const units = UNITS.find((name) => Math.abs(METRES_PER_UNIT[name] / metres - 1) < 1e-6);
  if (units) return { units, factor: 1 };
  return metres < 0.1 ? { units: 'mm', factor: metres * 1000 } : { units: 'm', factor: metres };
}

export class CadModel {
  readonly warnings = new Set<string>();
  private readonly entries: {
    details: Details;
    noun: string;
    make: (id: string, name: string) => SceneObject;
  }[] = [];
  private readonly omissions = new Map<
    string,
    { noun: Omitted; reason: string; place: string; count: number }
  >();
  private steps = 0;
  private points = 0;

  /** Call this for each placement of a part, since a few lines of nested assemblies can ask for billions. */
  visit(): void {
    if (
      ++this.steps > 4 * LIMITS.faces ||
      this.entries.length > LIMITS.faces ||
      this.points > LIMITS.scenePoints
    )
      throw new Damaged(
        tr(
          'it is past the limit of {0} faces or {1} control points',
          formatCount(LIMITS.faces),
          formatCount(LIMITS.scenePoints),
        ),
      );
  }

  addSpline(surface: Surface, placement: Placement, details: Details): void {
    this.points += surface.net.count;
    const own = checked(placed(surface, placement));
    this.add(isCurve(surface) ? tr('Curve') : tr('Face'), details, (id, name) =>
      splineObject(own, { id, name }),
    );
  }

  add(noun: string, details: Details, make: (id: string, name: string) => SceneObject): void {
    this.entries.push({ details, noun, make });
    this.visit();
  }

  leaveOut(noun: Omitted, place: string, reason = ''): void {
    const key = `${String(noun)} ${reason.replace(/".*"|[-\d.e+]*\d/g, '')}`;
    const entry = this.omissions.get(key) ?? { noun, reason, place, count: 0 };
    this.omissions.set(key, { ...entry, count: entry.count + 1 });
  }

  /** Runs `work`. If that meets something that cannot be read, it is counted. */
  attempt<Result>(noun: Noun, place: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError) || error instanceof Damaged) throw error;
      this.leaveOut(noun, place, error.message);
      return undefined;
    }
  }

  finish(title: string, units: Units | null): Reading {
    const kinds = [...this.omissions.values()].map(
      ({ noun, reason, place, count }) =>
        `${typeof noun === 'string' ? counted(count, noun) : counted(count, ...noun)} (${count > 1 ? tr('the first at ') : ''}${place}${reason && `: ${reason}`})`,
    );
    const more = [...this.omissions.values()].slice(MOST_NAMED).reduce((sum, { count }) => sum + count, 0);
    const lacking =
      kinds.length > 0
        ? [
            tr(
              'Left out {0}.',
              [...kinds.slice(0, MOST_NAMED), ...(more > 0 ? [tr('{0} more', more)] : [])].join('; '),
            ),
          ]
        : [];
    if (this.entries.length === 0)
      throw new InputError(
        lacking.length > 0 ? tr('nothing in it could be read. {0}', lacking[0]) : tr('it holds no surface'),
      );
    return {
      scene: { ...EMPTY_SCENE, units, objects: this.objects(title) },
      warnings: [...lacking, ...this.warnings],
    };
  }

  /** Faces without a part form a group named after the file, unless each has a name of its own. A part of one face is no group. */
  private objects(title: string): SceneObject[] {
    const loose = this.entries.filter(({ details }) => !details.part).map(({ details }) => details.name);
    const standAlone = !loose.includes(undefined) && new Set(loose).size === loose.length;
    const parts = new Map<Details['part'], CadModel['entries']>();
    for (const entry of this.entries)
      if (!parts.get(entry.details.part)?.push(entry)) parts.set(entry.details.part, [entry]);
    const groups = new Set<string>();
    const copies = new Map<string, number>();
    let serial = 0;
    return [...parts].flatMap(([part, entries]) => {
      const wanted = part?.name || title;
      const copy = (copies.get(wanted) ?? 0) + 1;
      copies.set(wanted, copy);
      const label = freeName(copy > 1 ? `${wanted} (${copy})` : wanted, groups);
      const group = entries.length > 1 && (part ?? !standAlone) ? label : null;
      groups.add(label);
      return entries.map(({ details: { name, color = DEFAULT_COLOR, hidden = false }, noun, make }, n) => ({
        ...make(`s${++serial}`, name || (group === null ? label : `${noun} ${n + 1}`)),
        group,
        color,
        hidden,
      }));
    });
  }
}
