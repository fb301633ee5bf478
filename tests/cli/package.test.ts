import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { expectClosed, stlTriangles } from '../support/checks.ts';
import { ROOT, scratchFolder, serve } from '../support/command.ts';
import { galleryAt } from '../support/gallery.ts';
import { fileOf, sphere } from '../support/surfaces.ts';

const folder = scratchFolder();
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|VITEST)/i.test(name),
  ),
);
const shell = (cwd, command) => execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

const PROGRAM = `
import { evaluateSurface, readScene, type SceneFile } from 'loftline';
const { scene }: { scene: SceneFile } = await readScene('a.bpt', '1\\n1 1\\n0 0 0\\n2 0 0\\n0 2 0\\n2 2 0');
const [object] = scene.objects;
const point: number[] = object.kind === 'spline' ? evaluateSurface(object, 0.5, 0.25).point : [];
console.log(JSON.stringify(point));
`;

/** The working tree as it is now, so that this tests what is about to be committed. */
function gitUrl() {
  const repository = join(folder, 'repository');
  cpSync(ROOT, repository, {
    recursive: true,
    filter: (path) => !/^.(\.git|node_modules|dist)$/.test(path.slice(ROOT.length)),
  });
  shell(
    repository,
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test',
  );
  return `git+${pathToFileURL(repository)}`;
}

it(
  'installed from a git URL, it serves, converts, is a typed library, and has the files that npm pack gives',
  { timeout: 400_000 },
  async () => {
    const home = join(folder, 'home');
    mkdirSync(home);
    writeFileSync(join(home, 'package.json'), '{"type": "module"}');
    shell(home, `npm install --prefer-offline --no-audit --no-fund "${gitUrl()}"`);
    const [{ files }] = JSON.parse(shell(ROOT, 'npm pack --dry-run --json'));
    const installed = readdirSync(join(home, 'node_modules/loftline'), {
      recursive: true,
      withFileTypes: true,
    });
    expect(
      installed
        .filter((entry) => entry.isFile())
        .map(({ name }) => name)
        .sort(),
    ).toEqual(files.map(({ path }) => basename(path)).sort());

    writeFileSync(join(home, 'ball.loft'), JSON.stringify(fileOf([sphere()])));
    for (const extension of ['stl', 'glb', '3dm'])
      shell(home, `npx --no loftline convert ball.loft -o ball.${extension} --tolerance 0.02`);
    expectClosed(stlTriangles(readFileSync(join(home, 'ball.stl'))));
    expect(existsSync(join(home, 'ball.glb'))).toBe(true);

    writeFileSync(join(home, 'program.ts'), PROGRAM);
    shell(
      home,
      `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --strict --skipDefaultLibCheck --module nodenext --target es2022 program.ts`,
    );
    expect(shell(home, 'node program.js')).toBe('[1,0.5,0]\n');

    const server = await serve(join(home, 'node_modules/loftline/dist/cli.js'));
    try {
      const script = /href="([^"]+main-[^"]+\.js)"/.exec(await (await fetch(server.url)).text())[1];
      expect(await (await fetch(new URL(script, server.url))).text()).toContain('gl_Position');
      expect((await galleryAt(server).post({})).status).toBe(201);
    } finally {
      server.stop();
    }
  },
);
