import { X509Certificate } from 'node:crypto';
import { on, once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { diff, NO_DOCUMENT } from '../../src/link/index.ts';
import { localCertificate } from '../../src/server/certificate.ts';
import { Pairing } from '../../src/server/pairing.ts';
import { scratchFolder, serve } from '../support/command.ts';
import { flatNet, sceneOf } from '../support/surfaces.ts';

const folder = scratchFolder();
const patch = diff(NO_DOCUMENT, { id: 'd', title: 'Net', scene: sceneOf([flatNet()]) });
const opening = (digit) => ({
  type: 'open',
  protocol: 1,
  secret: digit.repeat(32),
  snapshot: { patch, run: '', revision: 0, clock: { time: 0, playing: false } },
});

async function connect(url, options = {}) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}api/link`, {
    origin: new URL(url).origin,
    ...options,
  });
  const messages = on(socket, 'message');
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  const next = async () => {
    const message = JSON.parse((await messages.next()).value[0]);
    return message.type === 'beat' ? next() : message;
  };
  const ask = (message) => {
    socket.send(message.type ? JSON.stringify(message) : message);
    return next();
  };
  return { socket, next, ask };
}

describe('the link', () => {
  let server;
  beforeAll(async () => (server = await serve()));
  afterAll(() => server.stop());

  it.each([
    ['another origin', { origin: 'http://other.example' }],
    ['another port', { origin: 'http://127.0.0.1:1' }],
    ['no origin', { origin: undefined }],
    ['a foreign host', { origin: 'http://other.example', headers: { host: 'other.example' } }],
  ])('refuses %s', async (_, options) => {
    await expect(connect(server.url, options)).rejects.toThrow('403');
  });

  it('passes changes on, drops bad messages with a reason, and ends for all', async () => {
    const [host, guest, late] = await Promise.all([0, 1, 2].map(() => connect(server.url)));
    await host.ask(opening('a'));
    const { invitation } = await host.ask({ type: 'invite' });
    expect(invitation).toEqual({ code: expect.stringMatching(/^\d{6}$/), seconds: 600, addresses: [] });
    expect((await guest.ask({ type: 'join', protocol: 1, code: invitation.code })).snapshot.patch).toEqual(
      patch,
    );

    const change = (fields) => ({
      type: 'change',
      patch: { document: 'd', objects: [{ id: 's0', fields }] },
    });
    for (const [message, reason] of [
      ['{', 'not JSON'],
      [Buffer.from([1]), 'not text'],
      [{ type: 'run' }, 'type: expected'],
      [{ ...change({}), clock: { time: -1, playing: true } }, 'clock.time: expected >=0'],
      [opening('b'), 'on a link already'],
    ])
      expect(await guest.ask(message)).toEqual({ type: 'dropped', reason: expect.stringContaining(reason) });
    expect((await guest.ask(change({ size: [5, 6] }))).reasons).toEqual([
      expect.stringContaining('knots in v'),
    ]);
    expect((await host.next()).patch.objects).toEqual([]);
    expect(await guest.ask(change({ name: '<b>' }))).toEqual({ type: 'applied', reasons: [] });
    expect(await host.next()).toEqual(change({ name: '<b>' }));

    await host.ask({ type: 'end' });
    expect(await guest.next()).toEqual({ type: 'closed', reason: expect.stringContaining('ended') });
    expect(await late.ask(opening('a'))).toEqual({
      type: 'closed',
      reason: expect.stringContaining('ended'),
    });
  });

  it.each([
    [{ type: 'invite' }, 'Join a link first'],
    [{ type: 'join', protocol: 2, code: '' }, 'Reload the page'],
    [{ ...opening('c'), secret: 'c' }, '32 hexadecimal digits'],
  ])('hangs up on a stranger who sends %#', async (message, reason) => {
    expect(await (await connect(server.url)).ask(message)).toEqual({
      type: 'closed',
      reason: expect.stringContaining(reason),
    });
  });

  it('closes on a message past 16 MB, and stops a guesser even with the right code', async () => {
    const [host, loud] = [await connect(server.url), await connect(server.url)];
    loud.socket.send('x'.repeat(2 ** 24 + 1));
    expect((await once(loud.socket, 'close'))[0]).toBe(1009);
    await host.ask(opening('d'));
    const { code } = (await host.ask({ type: 'invite' })).invitation;
    const reasons = [];
    for (const guess of ['1', '2', '3', '4', '5', code])
      reasons.push(
        (await (await connect(server.url)).ask({ type: 'join', protocol: 1, code: guess })).reason,
      );
    expect(reasons).toEqual([
      ...Array(5).fill(expect.stringContaining('wrong, or')),
      expect.stringContaining('Too many'),
    ]);
  });
});

it('a code lasts ten minutes, and guesses from many addresses share a limit', () => {
  const pairing = new Pairing();
  const { code } = pairing.invite('link', 0);
  for (let n = 0; n < 20; n++) expect(() => pairing.redeem('x', `address ${n}`, 10)).toThrow('wrong, or');
  expect(() => pairing.redeem(code, 'new', 30)).toThrow('Wait 40 seconds');
  expect(pairing.redeem(code, 'new', 599)).toBe('link');
  expect(() => pairing.redeem(code, 'new', 600)).toThrow('expired');
  expect(pairing.redeem(pairing.invite('link', 601).code, 'new', 602)).toBe('link');
});

describe('--https', () => {
  const get = (client, url, options) =>
    new Promise((answered, failed) =>
      client.get(url, { agent: false, ...options }, answered).on('error', failed),
    );

  it('serves the editor and the link under a certificate that it keeps', async () => {
    const start = () =>
      serve(undefined, {
        args: ['--host', '127.0.0.1', '--https', '--json'],
        env: { LOFTLINE_DATA: folder },
      });
    const first = await start();
    await first.stop();
    const { url, printed, stop } = await start();
    onTestFinished(stop);
    const { file, fingerprint } = JSON.parse(printed).certificate;
    expect([url.slice(0, 18), fingerprint]).toEqual([
      'https://127.0.0.1:',
      JSON.parse(first.printed).certificate.fingerprint,
    ]);
    expect(statSync(file).mode & 0o077).toBe(0);

    const ca = readFileSync(file);
    expect((await get(https, url, { ca })).statusCode).toBe(200);
    expect((await get(https, `${url}012345`, { ca })).headers.location).toBe('./#link=012345');
    expect((await (await connect(url, { ca })).ask(opening('e'))).type).toBe('snapshot');
    const plain = url.replace('https', 'http');
    expect((await get(http, plain)).statusCode).toBe(200);
    expect((await get(http, `${plain}1`, { headers: { host: 'desk.local:1' } })).headers.location).toBe(
      'https://desk.local:1/1',
    );
  });

  it('makes a new certificate for a new name, keeping the old names, and in place of a damaged one', async () => {
    vi.stubEnv('LOFTLINE_DATA', join(folder, 'other'));
    const first = await localCertificate(['localhost', '::1', '192.0.2.1']);
    const second = await localCertificate(['localhost', '::1', '192.0.2.2']);
    expect(new X509Certificate(second.pem).checkIP('192.0.2.2')).toBe('192.0.2.2');
    expect(await localCertificate(['localhost', '::1', '192.0.2.1'])).toEqual(second);
    writeFileSync(first.file, second.pem.slice(0, 400));
    expect((await localCertificate(['localhost'])).fingerprint).not.toBe(second.fingerprint);
  });
});
