import type { BindingParams, FolderApi } from 'tweakpane';
import { InputError, rounded } from '../../base/index.ts';
import type { Editor, EditorState, Gesture, Preferences } from '../../editor/index.ts';
import { tr } from '../../language/index.ts';
import type { Edit } from '../../scene/index.ts';
import { isArithmetic, restoreText, typedNumber } from '../typing.ts';

type Value = string | number | boolean;

interface Field<T extends Value> {
  readonly label: string;
  /** `undefined` leaves the field as it is. */
  readonly get: (state: EditorState) => T | undefined;
  readonly params?: BindingParams;
  readonly shown?: (state: EditorState) => boolean;
  /** Whether a number may be typed that lies beyond the slider's ends. */
  readonly stretches?: boolean;
}

/** Short enough for the small box beside a slider. */
function briefNumber(value: number): string {
  const plain = String(rounded(value, 3));
  return plain.length > 6 ? value.toExponential(1).replace('+', '') : plain;
}

/** Tweakpane's parameters for a slider. The range stretches to hold `value`, which would otherwise show clamped. */
export function slider({ min, max }: { min: number; max: number }, value = min): BindingParams {
  const [low, high] = [Math.min(min, value), Math.max(max, value)];
  const keyScale = rounded((high - low) / 100, 1);
  return { min: low, max: high, keyScale, pointerScale: keyScale / 2, format: briefNumber };
}

export const plainNumber = (value: number): string => String(rounded(value));

export const choices = (options: Record<string, Value>): BindingParams => ({ options });

/**
 * The fields of one folder. Tweakpane is bound to copies, because it writes clamped values back, and
 * reports its own refreshes as changes.
 */
export class Fields {
  readonly folder: FolderApi;
  /** Set once a value lies beyond its slider's ends: the folder must then be built anew. */
  outgrown = false;
  private readonly editor: Editor;
  private readonly syncs: ((state: EditorState) => void)[] = [];

  constructor(editor: Editor, folder: FolderApi) {
    this.editor = editor;
    this.folder = folder;
  }

  sync(state: EditorState): void {
    for (const sync of this.syncs) sync(state);
  }

  /** A value outside the scene. `set` hears every step of a drag, and is told of the last. */
  value<T extends Value>(
    { label, get, params, shown, stretches }: Field<T>,
    set: (value: T, last: boolean) => void,
  ): void {
    const copy = { value: get(this.editor.state) ?? 0 };
    let known: T | undefined = get(this.editor.state);
    let echo = false;
    const { min = -Infinity, max = Infinity, step } = (params ?? {}) as Partial<Record<string, number>>;
    const beyond = (value: Value): boolean => typeof value === 'number' && (value < min || value > max);
    const binding = this.folder.addBinding(copy, 'value', { label, ...params });
    const track = binding.element.querySelector('.tp-sldv_t');
    const sync = (state: EditorState): void => {
      if (shown && binding.hidden === shown(state)) binding.hidden = !shown(state);
      const value = get(state);
      if (value === undefined || value === known) return;
      this.outgrown ||= beyond(value);
      copy.value = known = value;
      if (track) track.ariaValueNow = String(value);
      echo = true;
      binding.refresh();
      echo = false;
    };
    // If a value is refused or adjusted, the next frame shows the real one.
    const attempt = (change: () => void): void => {
      try {
        change();
      } catch (error) {
        this.editor.report(error);
      }
      known = undefined;
      this.editor.set({});
    };
    binding.on('change', ({ value, last }) => {
      if (!echo) attempt(() => set(value as T, last));
    });

    // Tweakpane would clamp a typed number, or drop one that it cannot read, without a word.
    const onTyped = (event: Event): void => {
      const input = event.target;
      if (!(input instanceof HTMLInputElement)) return;
      if (isArithmetic(input.value)) {
        input.value = input.value.replaceAll(',', '.');
        return;
      }
      event.stopPropagation();
      const text = input.value;
      restoreText(input);
      attempt(() => {
        const value = typedNumber(label, text);
        if (beyond(value) && !stretches)
          throw new InputError(tr('{0} must be from {1} to {2}.', label, min, max));
        set((step ? Math.round(value / step) * step : value) as T, true);
      });
    };
    if (typeof known === 'number') binding.element.addEventListener('change', onTyped, true);
    for (const control of binding.element.querySelectorAll('input, select, button, [tabindex]')) {
      // The colour picker's pads. Its number fields do the same by keyboard.
      if (control.matches('div') && control !== track) control.removeAttribute('tabindex');
      else control.ariaLabel = label;
    }
    track?.setAttribute('role', 'slider');
    if (track)
      Object.assign(track, {
        ariaValueMin: String(min),
        ariaValueMax: String(max),
        ariaValueNow: String(copy.value),
      });
    this.syncs.push(sync);
    sync(this.editor.state);
  }

  /** Hidden while the preference is `null`. */
  preference(name: keyof Preferences, label: string, params?: BindingParams): void {
    const get = ({ preferences }: EditorState): Value | undefined => preferences[name] ?? undefined;
    this.value({ label, get, params, shown: (state) => get(state) !== undefined }, (value) =>
      this.editor.prefer({ [name]: value }),
    );
  }

  /** A value in the scene. `plan` gets the state at the start of a gesture, which becomes one undo step. */
  edit<T extends Value>(field: Field<T>, plan: (state: EditorState) => (value: T) => readonly Edit[]): void {
    let running: { gesture: Gesture; editsFor: (value: T) => readonly Edit[] } | undefined;
    this.value(field, (value, last) => {
      running ??= {
        gesture: this.editor.begin(tr('Change {0}', field.label)),
        editsFor: plan(this.editor.state),
      };
      const { gesture, editsFor } = running;
      try {
        gesture.update(editsFor(value));
      } finally {
        if (last) {
          running = undefined;
          gesture.commit();
        }
      }
    });
  }

  /** An element of the page's own making. `sync` runs on every change of the state. */
  custom(element: HTMLElement, sync: (state: EditorState) => void): void {
    this.folder.element.querySelector('.tp-fldv_c')?.append(element);
    this.syncs.push(sync);
    sync(this.editor.state);
  }

  text(label: string, get: (state: EditorState) => string, shown?: (state: EditorState) => boolean): void {
    this.value({ label, get, shown, params: { readonly: true, interval: 0 } }, () => undefined);
  }

  button(title: string, run: () => void, shown?: (state: EditorState) => boolean): void {
    const button = this.folder.addButton({ title }).on('click', run);
    if (shown) this.syncs.push((state) => button.hidden === shown(state) && (button.hidden = !shown(state)));
  }
}
