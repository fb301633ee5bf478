import { messageOf } from '../../base/index.ts';
import type { Invitation, LinkState } from '../../editor/index.ts';
import { counted, tr } from '../../language/index.ts';
import type { App } from '../app.ts';
import { h, setText } from '../dom.ts';
import { qrCode } from '../qr-code.ts';
import { showDialog } from './dialog.ts';

const COMMAND = 'npm start -- --host 0.0.0.0 --https';

export const linkStatus = ({ status, others }: LinkState): string =>
  status === 'connecting'
    ? tr('Connecting…')
    : status === 'offline'
      ? tr('Reconnecting…')
      : others > 0
        ? tr('Linked with {0}', counted(others, 'device'))
        : tr('Waiting for a device');

const restartAdvice = (reason: string): HTMLElement =>
  h('div', { class: 'advice' }, tr('{0} Stop Loftline, and start it with ', reason), h('code', {}, COMMAND));

/** The page's own address is known to work, unless it is one that only this machine has. */
function addressesOf({ addresses }: Invitation): { urls: string[]; advice?: HTMLElement } {
  const own = new URL('.', location.href);
  const local = /^(localhost|127\.[\d.]+|\[::1\]|0\.0\.0\.0)$/.test(own.hostname);
  const urls = [...new Set([...(local ? [] : [own.href]), ...addresses])];
  if (urls.length === 0)
    return {
      urls: [own.href],
      advice: restartAdvice(
        tr(
          'Only this computer, and a headset on its USB cable, can reach this address. Is the headset on Wi-Fi?',
        ),
      ),
    };
  return urls[0].startsWith('https')
    ? { urls }
    : { urls, advice: restartAdvice(tr('The link works at this address, but VR needs HTTPS.')) };
}

async function invitationCard(invitation: Invitation): Promise<HTMLElement[]> {
  const { urls, advice } = addressesOf(invitation);
  const [url, ...others] = urls.map((base) => base + invitation.code);
  const steps = h(
    'ol',
    {},
    h(
      'li',
      {},
      tr("Scan the code, or type this in the headset's browser:"),
      h('a', { class: 'address', href: url, target: '_blank' }, url.replace(/^https?:\/\//, '')),
    ),
    url.startsWith('https') &&
      h('li', {}, tr('If it warns of the certificate, choose Advanced, and proceed.')),
    h('li', {}, tr('Press VR there. Edits then show on both sides.')),
  );
  const code = h(
    'p',
    {},
    tr('Pairing code '),
    h('b', { class: 'pairing-code' }, invitation.code.replace(/^.../, '$& ')),
  );
  return [
    ...(advice ? [advice] : []),
    h('div', { class: 'invitation' }, await qrCode(url), h('div', {}, steps, code)),
    ...(others.length > 0 ? [h('p', {}, tr('On another network: {0}', others.join(', ')))] : []),
  ];
}

/** Starts a link, and shows how another device joins it. */
export function openLink({ editor }: App): void {
  const [card, status, expiry] = [h('div', { class: 'offer' }), h('b', { role: 'status' }), h('small')];
  const problem = h('p', { class: 'problem', role: 'alert' });
  const invite = (): void => {
    problem.textContent = '';
    editor.link.invite().catch((error: unknown) => (problem.textContent = messageOf(error)));
  };
  const renew = h('button', { class: 'button', onclick: invite }, tr('New code'));
  const leave = (): void => {
    dialog.close();
    void editor.link.leave();
  };
  const end = h('button', { class: 'button', onclick: leave }, tr('End the link'));
  const done = h('button', { class: 'button primary', onclick: () => dialog.close() }, tr('Done'));
  const dialog = showDialog(
    tr('Link a headset or another device'),
    'live-link',
    card,
    problem,
    h('div', { class: 'foot' }, h('div', {}, status, expiry), renew, end, done),
  );

  let shown: Invitation | undefined;
  const show = (): void => {
    const { link } = editor.state;
    const seconds = Math.floor(((link?.invitation?.expires ?? 0) - Date.now()) / 1000);
    const invitation = (seconds > 0 && link?.invitation) || undefined;
    setText(status, link ? linkStatus(link) : '');
    setText(
      expiry,
      invitation
        ? tr('The code expires in {0}:{1}', Math.floor(seconds / 60), String(seconds % 60).padStart(2, '0'))
        : link?.invitation
          ? tr('The code has expired')
          : '',
    );
    renew.hidden = invitation !== undefined || (link !== null && link.status !== 'linked');
    end.hidden = link === null;
    setText(end, link?.host ? tr('End the link') : tr('Leave the link'));
    if (invitation === shown) return;
    shown = invitation;
    if (!invitation) card.replaceChildren();
    else
      invitationCard(invitation).then(
        (parts) => shown === invitation && card.replaceChildren(...parts),
        (error: unknown) => editor.report(error),
      );
  };
  const [timer, unsubscribe] = [
    setInterval(show, 1000),
    editor.subscribe((before) => before.link !== editor.state.link && show()),
  ];
  dialog.addEventListener('close', () => {
    clearInterval(timer);
    unsubscribe();
  });
  show();
  renew.hidden = true;
  invite();
}
