import { weldedVertices } from '../mesh/index.ts';
import { describeMesh, meshWriter } from './mesh-writer.ts';
import { TextOutput } from './text-output.ts';
import { objName } from './wavefront/names.ts';

export const objWriter = meshWriter('.obj', (meshed) => {
  const { mesh, objects } = meshed;
  const { positions, normals, indices, places } = mesh;
  const output = new TextOutput().line(`# ${describeMesh(meshed)}`);
  for (const vertex of weldedVertices(mesh)) {
    output.line(`v ${positions[3 * vertex]} ${positions[3 * vertex + 1]} ${positions[3 * vertex + 2]}`);
  }
  const short = (at: number): number => Math.round(normals[at] * 1e6) / 1e6;
  for (let at = 0; at < normals.length; at += 3)
    output.line(`vn ${short(at)} ${short(at + 1)} ${short(at + 2)}`);

  const reference = (corner: number): string => `${places[indices[corner]] + 1}//${indices[corner] + 1}`;
  mesh.parts.forEach(({ start, end }, part) => {
    output.line(`g ${objName(objects[part].name)}`);
    for (let corner = start; corner < end; corner += 3) {
      output.line(`f ${reference(corner)} ${reference(corner + 1)} ${reference(corner + 2)}`);
    }
  });
  return output.bytes();
});
