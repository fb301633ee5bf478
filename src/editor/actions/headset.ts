import { tr } from '../../language/index.ts';
import type { Action } from './action.ts';

export const HEADSET_ACTIONS: readonly Action[] = [
  {
    id: 'xr.enter',
    label: tr('Enter VR'),
    keywords: 'headset quest cardboard webxr immersive',
    enabled: ({ headset }) => headset === null,
    run: ({ shell }) => shell.headset().enter(),
  },
  {
    id: 'xr.exit',
    label: tr('Leave VR'),
    enabled: ({ inSession }) => inSession,
    run: ({ shell }) => shell.headset().exit(),
  },
  {
    id: 'xr.recentre',
    label: tr('Recentre'),
    keywords: 'vr headset',
    enabled: ({ inSession }) => inSession,
    run: ({ shell }) => shell.headset().recentre(),
  },
  {
    id: 'link.invite',
    label: tr('Link a headset or another device…'),
    keywords: 'vr pair qr code live phone share',
    dialog: 'link',
    run: ({ link }) => link.invite(),
  },
  {
    id: 'link.join',
    label: tr('Join with a code…'),
    keywords: 'link pair live',
    run: ({ shell }) => shell.openDialog('join'),
  },
  {
    id: 'link.leave',
    label: tr('End or leave the link'),
    enabled: ({ link }) => link !== null,
    run: ({ link }) => link.leave(),
  },
];
