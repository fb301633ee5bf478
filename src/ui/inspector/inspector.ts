import { Pane } from 'tweakpane';
import { tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h } from '../dom.ts';
import { escapeRestores } from '../typing.ts';
import { keySection, motionSection } from './animation.ts';
import { blobSection } from './blobs.ts';
import { meshingSection, parameterSection } from './field.ts';
import { Fields } from './fields.ts';
import { knotSection } from './knots.ts';
import { materialSection } from './material.ts';
import { objectSection } from './object.ts';
import { pointSection } from './point.ts';
import type { Section } from './section.ts';
import { settingsSection } from './settings.ts';
import { shapingSection } from './shaping.ts';
import { stereoSection } from './stereo.ts';
import { lightSection, roomSection } from './studio.ts';

const SECTIONS: readonly Section[] = [
  stereoSection,
  lightSection(true),
  objectSection,
  pointSection,
  shapingSection,
  knotSection,
  parameterSection,
  blobSection,
  keySection,
  motionSection,
  materialSection,
  meshingSection,
  lightSection(false),
  roomSection,
  settingsSection,
];

/** The right panel. */
export function inspector({ editor, stage }: App): HTMLElement {
  const element = h('aside', { class: 'inspector', 'aria-label': tr('Inspector') });
  const opened = new Map<string, boolean>();
  for (const section of SECTIONS) {
    const pane = new Pane({ container: element });
    let folders: Fields[] = [];
    const addFolder = (title: string, expanded: boolean): Fields => {
      const folder = pane.addFolder({ title, expanded: opened.get(title) ?? expanded });
      const heading = folder.element.querySelector('button');
      const announce = (): void => heading?.setAttribute('aria-expanded', String(folder.expanded));
      folder
        .on('fold', (event) => opened.set(title, event.expanded))
        .on('fold', announce)
        .on('fold', () => editor.set({}));
      announce();
      folders.push(new Fields(editor, folder));
      return folders[folders.length - 1];
    };
    const build = (): void => {
      // A slider that vanishes under the pointer would never send its last event.
      if (pane.element.contains(document.activeElement) && !editor.state.drag && !editor.state.preview)
        editor.gesture?.commit();
      for (const { folder } of folders) folder.dispose();
      folders = [];
      section.build(editor, addFolder);
      pane.hidden = folders.length === 0;
    };
    stage.watch((state) => section.layout(state, editor.committedScene), build);
    stage.watch(
      (state) => [state],
      (state) => {
        for (const fields of folders) if (fields.folder.expanded) fields.sync(state);
        if (folders.some(({ outgrown }) => outgrown)) build();
      },
    );
    // Where the panel is short, the selected point comes first.
    pane.element.classList.toggle('foremost', section === pointSection);
  }
  // What has just been chosen has its fields at the top.
  stage.watch(
    ({ opened, selection, showsLights }) => [
      opened,
      selection.objects,
      selection.active !== null,
      showsLights,
    ],
    () => element.contains(document.activeElement) || element.scrollTo({ top: 0 }),
  );
  element.addEventListener('transitionend', ({ target, propertyName }) => {
    const folder =
      propertyName === 'height' && target instanceof Element && target.closest('.tp-fldv-expanded');
    if (folder) folder.scrollIntoView({ block: 'nearest' });
  });
  escapeRestores(element, () => stage.canvas.focus({ preventScroll: true }));
  return element;
}
