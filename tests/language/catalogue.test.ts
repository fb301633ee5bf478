import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';
import { float64Evaluator, inputsOf } from '../../src/field/index.ts';
import { parseEquation } from '../../src/index.ts';
import { SPANISH } from '../../src/language/es/index.ts';
import { counted, inLanguage, load, preferredLanguage, tr } from '../../src/language/index.ts';
import { ROOT } from '../support/command.ts';

beforeAll(() => load('es'));

it('keeps the values, the outer spaces and the closing mark of every message', () => {
  const frame = (text) => [text.match(/\{\d\}/g)?.sort(), /^ */.exec(text)[0], /[ …]*$/.exec(text)[0]];
  const odd = Object.entries(SPANISH.messages).filter(
    ([english, spanish]) => String(frame(english.split('::')[0])) !== String(frame(spanish)),
  );
  expect(odd).toEqual([]);
});

it('holds no message that the source has dropped', () => {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.startsWith('language'))
    .map((name) => readFileSync(join(ROOT, 'src', name), 'utf8').replace(/\\(.)/g, '$1'))
    .join();
  const assembled = /^(New|Remove the|a) \w+$/;
  expect(
    Object.keys(SPANISH.messages).filter((text) => !source.includes(text) && !assembled.test(text)),
  ).toEqual([]);
});

it('fails the type check for a message without a translation, or with a value too few', () => {
  const file = join(ROOT, 'src/language/trial.ts');
  const lines = [
    "import { tr } from './translate.ts';",
    "tr('Saved {0}{1}.', 'a', 2);",
    "tr('Not there');",
    "tr('Saved {0}{1}.', 'a');",
  ];
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    types: [],
    lib: ['lib.es2022.d.ts'],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  expect(faults.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line)).toEqual([2, 3]);
});

it("counts, leaves users' text as it is, and words the errors of the deepest layers", () => {
  const all = () => [
    counted(1, 'vertex'),
    counted(1200, 'patch'),
    tr('Saved {0}{1}.', '{1}$&', '!'),
    tr('Shape::verb'),
  ];
  expect(all()).toEqual(['1 vertex', '1,200 patches', 'Saved {1}$&!.', 'Shape']);
  expect(inLanguage('es', all)).toEqual(['1 vértice', '1\u202f200 parches', 'Se guardó {1}$&!.', 'Moldear']);
  expect(() => inLanguage('es', () => parseEquation('(x + 1'))).toThrow(
    'línea 1, columna 1: este paréntesis no se cierra',
  );
  expect(() => parseEquation('(x + 1')).toThrow('this bracket is never closed');
});

it.each([
  [['es-419'], 'es'],
  [['de', ' ES;q=0.8', 'en'], 'es'],
  [['en-GB', 'es'], 'en'],
  [['est', 'constructor', ''], 'en'],
])('chooses from %j', (tags, wanted) => expect(preferredLanguage(tags)).toBe(wanted));

it('reads the Spanish names of functions', () => {
  const field = parseEquation('senx + tg(y) + cotg y + arcsen(z) + arctg(z) + senh(x) + tgh(x) + raiz(y)');
  const [x, y, z] = [0.3, 0.7, 0.55];
  const wanted =
    Math.sin(x) +
    Math.tan(y) +
    1 / Math.tan(y) +
    Math.asin(z) +
    Math.atan(z) +
    Math.sinh(x) +
    Math.tanh(x) +
    Math.sqrt(y);
  expect(float64Evaluator(field.graph, inputsOf(field))(x, y, z)[0]).toBeCloseTo(wanted, 12);
});
