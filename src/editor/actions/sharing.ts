import { tr } from '../../language/index.ts';
import type { Action } from './action.ts';

export const SHARING_ACTIONS: readonly Action[] = [
  {
    id: 'file.share',
    label: tr('Share…'),
    keywords: tr('link url copy send embed iframe'),
    run: ({ shell }) => shell.openDialog('share'),
  },
  {
    id: 'gallery.open',
    label: tr('Gallery…'),
    keywords: 'browse search published examples',
    run: ({ shell }) => shell.openDialog('gallery'),
  },
  {
    id: 'gallery.publish',
    label: tr('Publish to the gallery…'),
    keywords: 'upload update share',
    obstacle: ({ scene }) => (scene.objects.length > 0 ? undefined : tr('The scene is empty.')),
    run: ({ shell }) => shell.openDialog('publish'),
  },
];
