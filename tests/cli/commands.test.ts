import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { expectClosed, expectNear, stlTriangles } from '../support/checks.ts';
import { loftline, scratchFolder, serve } from '../support/command.ts';
import { fixture } from '../support/samples.ts';
import { fileOf, sphere } from '../support/surfaces.ts';

const folder = scratchFolder();
const run = (line) => loftline(folder, ...line.split(' ').filter(Boolean));
const json = (line) => JSON.parse(run(`${line} --json`).stdout);
writeFileSync(join(folder, 'scene.loft'), fixture('scene-v1.loft'));
writeFileSync(join(folder, 'ball.loft'), JSON.stringify(fileOf([sphere()], { name: 'Ball\x1b[2J' })));
writeFileSync(join(folder, 'cut.loft'), fixture('scene-v1.loft').subarray(0, 300));
writeFileSync(join(folder, 'huge.bpt'), '');
truncateSync(join(folder, 'huge.bpt'), 300 * 1024 * 1024);
mkdirSync(join(folder, 'folder.stl'));

it('prints its version and its help', () => {
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(run('--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/serve[^]*info[^]*eval[^]*convert/),
  });
  expect(run('convert --help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--tolerance') });
});

it('info lists the objects', () => {
  expect(json('info scene.loft')).toMatchObject({
    units: 'cm',
    warnings: [],
    objects: [
      {
        kind: 'spline',
        name: 'Año "1" <b>',
        degree: [1, 2],
        size: [2, 3],
        domain: [
          [0, 2],
          [0, 1],
        ],
      },
      { name: 'Deck' },
    ],
  });
  expect(run('info ball.loft').stdout).toContain('Ball [2J: rational spline, degree 2×2, 9×5 points');
});

it('eval gives a point and its normal, at the clock', () => {
  expectNear(json('eval ball.loft --uv 0.125,0.5').normal, [Math.SQRT1_2, Math.SQRT1_2, 0]);
  // Halfway between the keys the middle row is 2 high, and a uniform quadratic takes 3/4 of it.
  expectNear(json('eval scene.loft --uv 1,0.5 --time 1 --object 0').point, [0.5, 1.5, 1]);
});

it('convert writes a mesh and reports on it', () => {
  const report = json('convert ball.loft -o ball.STL --tolerance 0.01');
  const triangles = stlTriangles(readFileSync(join(folder, 'ball.STL')));
  const { vertices, area, volume } = expectClosed(triangles);
  expect(report).toEqual({
    warnings: [],
    closed: true,
    tolerance: 0.01,
    triangles: triangles.length,
    vertices,
    area: expect.closeTo(area, 5),
    volume: expect.closeTo(volume, 5),
  });
});

it.each([
  ['', 2, 'Usage'],
  ['paint', 2, "unknown command 'paint'"],
  ['info', 2, "missing required argument 'input'"],
  ['info ball.loft --loud', 2, "unknown option '--loud'"],
  ['eval ball.loft', 2, '--uv'],
  ['eval ball.loft --uv 0.5', 2, 'two numbers'],
  ['convert ball.loft -o kept.png', 2, '.stl'],
  ['serve --port 70000', 2, '65535'],
  ['info absent.bpt', 1, 'cannot read absent.bpt: there is no such file'],
  ['info huge.bpt', 1, 'past the limit of 256 MB'],
  ['eval ball.loft --uv -0.5,0', 1, 'u = -0.5 lies outside the domain'],
  ['eval ball.loft --uv 0,0 --object 1', 1, 'there is no object 1'],
  ['convert cut.loft -o kept.bpt', 1, 'cut off'],
  ['convert ball.loft -o kept.bpt', 1, 'rational'],
  ['convert ball.loft -o a.stl --tolerance 1e-12', 1, 'limit'],
  ['convert ball.loft -o absent/a.stl', 1, 'cannot write absent/a.stl'],
  ['convert ball.loft -o folder.stl', 1, 'it is a folder'],
])('"%s" exits with %d, says why, and touches nothing', (line, status, reason) => {
  writeFileSync(join(folder, 'kept.bpt'), 'mine');
  const files = readdirSync(folder);
  const result = run(line);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(reason) });
  expect(result.stderr).not.toMatch(/^\s+at .*:\d+/m);
  expect([readdirSync(folder), readFileSync(join(folder, 'kept.bpt'), 'utf8')]).toEqual([files, 'mine']);
});

describe('serve', () => {
  let server;
  beforeAll(async () => (server = await serve()));
  afterAll(() => server.stop());

  it('serves the editor on loopback, in under 300 kB of gzipped script', async () => {
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    const script = /src="([^"]+\.js)"/.exec(await (await fetch(server.url)).text())[1];
    const response = await fetch(new URL(script, server.url));
    expect(response.headers.get('content-type')).toContain('javascript');
    expect(gzipSync(await response.arrayBuffer()).length).toBeLessThan(300_000);
  });

  it.each([
    ['/../cli.js', 404],
    ['/%2e%2e/cli.js', 400],
    ['/..%2fcli.js', 404],
    ['/absent', 404],
    ['/%', 404],
  ])('serves nothing for %s', async (path, status) => {
    const { port } = new URL(server.url);
    const response = await new Promise((answered) => get({ host: '127.0.0.1', port, path }, answered));
    expect(response.resume().statusCode).toBe(status);
  });

  it('says when its port is taken', () => {
    expect(run(`serve --port ${new URL(server.url).port}`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is in use'),
    });
  });
});
