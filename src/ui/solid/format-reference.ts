import { showTopics } from '../dialogs/syntax.ts';

export const openSolidFormat = (): void =>
  showTopics('The .brp format', {
    Lines: [
      ['objeto NAME', 'Starts an object'],
      ['v NAME X Y Z', 'A vertex'],
      ['a NAME V1 V2 L R LI LO RI RO', 'An edge, its faces and its wings'],
      ['c NAME EDGE…', 'A face, clockwise from outside'],
      ['i NAME EDGE…', 'A hole in it, the other way round'],
      ['color NAME R G B FACE…', 'From 0 to 1, after all objects'],
      ['# A comment', 'Any letter case; decimal commas too'],
    ],
    Wings: [
      ['R', 'The right face runs from V1 to V2'],
      ['L', 'The left face runs from V2 to V1'],
      ['LI, LO', 'The edges before and after it in L'],
      ['RI, RO', 'The same in R'],
      ['V − E + F − R = 2(S − G)', 'With R holes, S shells and genus G'],
    ],
    Errors: [
      ['line', 'Unknown keyword, wrong field count, no number'],
      ['place', 'Before the first object, or after a colour'],
      ['object', 'None, or with under four faces'],
      ['name', 'Repeated or unknown'],
      ['vertex', 'Two at one place'],
      [
        'edge',
        'One face on both sides; missing from its face, or twice in it; coincides, overlaps or crosses',
      ],
      ['wing', "The edge itself, repeated, or not as in the face's list"],
      ['loop', 'Open, under three edges, or collinear'],
      ['hole', 'With no face before it, or outside its face'],
      ['face', 'Not planar, cuts another, or has no colour'],
      ['colour', 'Out of range'],
    ],
    Warnings: [
      ['order', 'Not vertices, then edges, then faces'],
      ['vertex', 'Twice in a loop, or in no edge'],
      ['hole', 'Runs the same way as its face'],
      ['object', 'Inside out, or with words after its name'],
    ],
  });
