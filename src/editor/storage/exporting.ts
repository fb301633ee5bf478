/** Writes the scene, or a part of it, in another format. */
import { excerpt, rounded, safeFileName } from '../../base/index.ts';
import { counted, tr } from '../../language/index.ts';
import type { SceneObject } from '../../scene/index.ts';
import type { Editor } from '../editor.ts';

/** Formats that hold a still get what is on the screen when this is called. */
export function exportScene(editor: Editor, extension: string, freeForm = false): Promise<void> {
  const { title, scene: whole, time, tolerance, isolated } = editor.state;
  const name = safeFileName(title) + extension;
  const objects = whole.objects.map((object) =>
    isolated?.has(object.id) === false ? { ...object, hidden: true } : object,
  );
  const scene = extension === '.loft' ? whole : { ...whole, objects };
  return editor.jobs.run(tr('Writing {0}', name), async (options) => {
    const { bytes, warnings, mesh } = await editor.files.run(
      'write',
      { name, scene, time, tolerance: tolerance ?? undefined, freeForm },
      options,
    );
    editor.shell.download(name, bytes);
    const unit = scene.units === null ? '' : ` ${scene.units}`;
    const close =
      mesh?.tolerance === undefined
        ? ''
        : tr(', within {0}{1} of the surface', rounded(mesh.tolerance, 2), unit);
    const details = mesh
      ? `: ${counted(mesh.triangles, 'triangle')}, ${tr(mesh.closed ? 'closed' : 'open')}${close}`
      : '';
    editor.shell.notify({ kind: 'info', text: tr('Saved {0}{1}.', name, details) });
    editor.warn(warnings);
  });
}

/** Puts one object's GLSL on the clipboard, or where the browser refuses that, in a file. */
export function copyCode(editor: Editor, object: SceneObject, extension: '.glsl' | '.frag'): Promise<void> {
  const { scene, time } = editor.state;
  const name = safeFileName(object.name) + extension;
  return editor.jobs.run(tr('Writing GLSL'), async (options) => {
    const { bytes } = await editor.files.run(
      'write',
      { name, scene: { ...scene, objects: [object] }, time },
      options,
    );
    const what = extension === '.glsl' ? tr('a GLSL function') : tr('a Shadertoy program');
    try {
      await navigator.clipboard.writeText(new TextDecoder().decode(bytes));
      editor.shell.notify({
        kind: 'info',
        text: tr('Copied {0} as {1}.', excerpt(object.name), what),
      });
    } catch {
      editor.shell.download(name, bytes);
      editor.shell.notify({
        kind: 'info',
        text: tr('The clipboard was refused, so {0} was saved as {1}.', what, name),
      });
    }
  });
}
