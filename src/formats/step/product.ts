/** What every STEP file has around its shapes. */

/** Adds an entity, and returns the reference to it. */
export type Add = (text: string) => string;

/** Gives a function that makes a product of a representation. Its name comes quoted. */
export function productLines(add: Add): (name: string, representation: string) => void {
  const application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
  add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const [context, stage] = [
    add(`PRODUCT_CONTEXT('',${application},'mechanical')`),
    add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`),
  ];
  return (name, representation) => {
    const product = add(`PRODUCT(${name},${name},'',(${context}))`);
    add(`PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(${product}))`);
    const definition = add(
      `PRODUCT_DEFINITION('design','',${add(`PRODUCT_DEFINITION_FORMATION('','',${product})`)},${stage})`,
    );
    add(
      `SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${representation})`,
    );
  };
}

export const stepText = (entities: readonly string[]): string =>
  [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION(('Surfaces'),'2;1');",
    `FILE_NAME('','${new Date().toISOString().slice(0, 19)}',(''),(''),'Loftline','Loftline','');`,
    "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));",
    'ENDSEC;',
    'DATA;',
    entities.join('\n'),
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
