import type { Command } from 'commander';
import { counted } from '../language/index.ts';
import { ringsOf } from '../mesh/index.ts';
import { isField, meshingAt, polygonsOf, valuesAt, type SceneObject } from '../scene/index.ts';
import { checkSolids, verdictOf } from '../solid/index.ts';
import { domainOf, isCurve, isRational, patchCount } from '../spline/index.ts';
import { inputCommand, type InputOptions } from './arguments.ts';
import { readScene } from './input.ts';
import { report } from './report.ts';

function describe(object: SceneObject, time: number): { facts: object; text: string } {
  if (isField(object)) {
    const { bounds } = meshingAt(object, time);
    if (object.kind === 'blobs') {
      const { blobs, falloff, threshold } = object;
      return {
        facts: { blobs: blobs.length, falloff, threshold, bounds },
        text: `${counted(blobs.length, 'blob')}, ${falloff}`,
      };
    }
    const parameters = valuesAt(object, time);
    return {
      facts: { source: object.source, parameters, bounds },
      text: [object.kind, ...Object.entries(parameters).map((entry) => entry.join(' = '))].join(', '),
    };
  }
  if (object.kind === 'mesh') {
    const polygons = polygonsOf(object.data);
    const facts = {
      vertices: polygons.vertices.length / 3,
      faces: [...ringsOf(polygons)].length,
      bounds: polygons.bounds,
    };
    return { facts, text: `mesh, ${counted(facts.faces, 'face')}` };
  }
  if (object.kind === 'solid') {
    const checked = checkSolids(object.source, object.tolerance);
    return {
      facts: { valid: checked.errors.length === 0, objects: checked.counts },
      text: `solid; ${verdictOf(checked).toLowerCase()}`,
    };
  }
  const { degree, size, net } = object;
  if (isCurve(object)) {
    const facts = {
      kind: 'curve',
      degree: degree[0],
      size: size[0],
      domain: domainOf(object)[0],
      rational: isRational(net),
    };
    return {
      facts,
      text: `${facts.rational ? 'rational ' : ''}curve, degree ${degree[0]}, ${size[0]} points`,
    };
  }
  const facts = {
    degree,
    size,
    domain: domainOf(object),
    rational: isRational(net),
    patches: patchCount(object),
    trimLoops: object.trims.length,
  };
  const domain = facts.domain.map((range) => `[${range.join(', ')}]`).join(' × ');
  return {
    facts,
    text: `${facts.rational ? 'rational ' : ''}spline, degree ${degree.join('×')}, ${size.join('×')} points, domain ${domain}${facts.trimLoops > 0 ? `, trimmed by ${counted(facts.trimLoops, 'loop')}` : ''}`,
  };
}

export function addInfo(program: Command): void {
  inputCommand(program, 'info', 'list the objects in a file').action(
    async (input: string | undefined, options: InputOptions, command: Command) => {
      const { scene, warnings } = await readScene(command, input, options);
      const described = scene.objects.map((object) => ({
        kind: object.kind,
        name: object.name,
        group: object.group,
        color: object.color,
        ...describe(object, options.time),
      }));
      const objects = described.map(({ kind, name, group, color, facts }) => ({
        kind,
        name,
        group,
        color,
        ...facts,
      }));
      const lines = described.map(
        ({ name, text }, index) => `${String(index).padStart(4)}  ${name}: ${text}`,
      );
      const heading = `${counted(objects.length, 'object')}; units: ${scene.units ?? 'none'}`;
      report(options.json, { units: scene.units, objects, warnings }, [heading, ...lines]);
    },
  );
}
