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

describe('equations', () => {
  it('eval gives a value and a gradient, with parameters and the clock', () => {
    expect(json('eval --equation ax^2+bty=z --at=-1,2,3 --set a=2 --set b=5 --time 0.5')).toEqual({
      value: 4,
      gradient: [-4, 2.5, -1],
      warnings: [],
    });
  });

  it.each(['cubes', 'tetrahedra', 'nets', 'dual'])('convert meshes by %s, within six bounds', (mesher) => {
    const report = json(
      `convert --equation x^2+y^2+z^2=r^2 --set r=2 --bounds=-3,3,-3,3,0,2.5 --cells 40 --mesher ${mesher} --cap -o dome.stl`,
    );
    expect(report).toMatchObject({ closed: true, volume: expect.closeTo((16 * Math.PI) / 3, 0) });
    expect(expectClosed(stlTriangles(readFileSync(join(folder, 'dome.stl')))).max[2]).toBeCloseTo(2, 1);
  });

  it('convert refines, and simplifies', () => {
    const ball = (options) =>
      json(`convert --equation x^2+y^2+z^2=1 --bounds -1.3,1.3 ${options} -o ball.obj`);
    expect(ball('--cells 6 --refine 5').volume).toBeCloseTo((4 * Math.PI) / 3, 1);
    expect(ball('--triangles 500').triangles).toBeLessThanOrEqual(500);
  });

  it('compare measures distance, and fit closes it', () => {
    expect(json('compare ball.loft --equation 9(x^2+y^2+z^2)=36')).toMatchObject({
      max: expect.closeTo(1, 6),
      rms: expect.closeTo(1, 6),
    });
    const { before, after } = json('fit ball.loft --equation x^2/4+y^2+z^2=1 -o egg.loft');
    expect(after.max).toBeLessThan(before.max / 20);
    expect(json('compare egg.loft --equation x^2/4+y^2+z^2=1')).toMatchObject(after);
    expect(json('info egg.loft').objects).toHaveLength(1);
  });
});

it('check reports a solid, and exits 1 with the whole report on one that is not valid', () => {
  const { source } = JSON.parse(fixture('cad-v1.loft')).objects[2];
  writeFileSync(join(folder, 'good.brp'), source);
  writeFileSync(join(folder, 'bad.brp'), source.replace('v 2', 'w 2'));
  expect(json('check good.brp')).toMatchObject({
    valid: true,
    errors: [],
    warnings: [],
    objects: [{ vertices: 4, edges: 6, faces: 4, innerLoops: 0, genus: 0 }],
  });
  const { status, stdout, stderr } = run('check bad.brp --json');
  expect([status, JSON.parse(stdout).errors[0].line, stderr]).toEqual([
    1,
    3,
    expect.stringContaining('line 3'),
  ]);
  writeFileSync(join(folder, 'other.step'), 'ISO-10303-21;\nHEADER;\n');
  expect(run('check other.step')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no .brp solid'),
  });
});

it('a shape is evaluated, set, meshed within its own bounds, and written as GLSL', () => {
  writeFileSync(join(folder, 'ring.shape'), 'r = 0.5\ntranslate([40, 0, 0], torus(2, r))\n');
  expect(json('eval ring.shape --at 45,0,0').value).toBeCloseTo(2.5, 12);
  const { closed, volume } = json('convert ring.shape --set r=0.75 --cells 64 -o ring.stl');
  expect([closed, volume / (4 * Math.PI ** 2 * 0.75 ** 2)]).toEqual([true, expect.closeTo(1, 1.7)]);
  expect(run('convert ring.shape -o ring.glsl').status).toBe(0);
  expect(readFileSync(join(folder, 'ring.glsl'), 'utf8')).toContain('float shape(vec3 p) {');
});

it.each([
  ['eval --equation x2=y --at 0,0,0', 1, '--equation: line 1, column 1'],
  ['eval --equation sqrt(x) --at=-1,0,0', 1, 'undefined at'],
  ['eval --equation x --at 0,0,0 --set a=1', 1, 'no parameter "a"'],
  ['eval ball.loft --at 0,0,0', 1, '--at needs an equation'],
  ['convert --equation x --cells 5000 -o a.stl', 1, '1,024'],
  ['convert --equation x --bounds 2,1 -o a.stl', 1, 'the bounds of x'],
  ['convert --equation x --mesher magic -o a.stl', 2, 'cubes'],
  ['convert --equation x=50 -o a.stl', 1, 'Try the bounds'],
  ['convert --equation x -o kept.bpt', 1, 'only splines'],
  ['compare ball.loft', 2, '--equation'],
  ['fit ball.loft --equation x^2=-1 -o kept.bpt', 1, 'not near'],
  ['', 2, 'Usage'],
  ['paint', 2, "unknown command 'paint'"],
  ['info', 2, 'either an input file or --equation'],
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
