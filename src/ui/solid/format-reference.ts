import { tr } from '../../language/index.ts';
import { showTopics } from '../dialogs/syntax.ts';

export const openSolidFormat = (): void =>
  showTopics(tr('The .brp format'), {
    [tr('Lines')]: [
      ['objeto NAME', tr('Starts an object')],
      ['v NAME X Y Z', tr('A vertex')],
      ['a NAME V1 V2 L R LI LO RI RO', tr('An edge, its faces and its wings')],
      ['c NAME EDGE…', tr('A face, clockwise from outside')],
      ['i NAME EDGE…', tr('A hole in it, the other way round')],
      ['color NAME R G B FACE…', tr('From 0 to 1, after all objects')],
      [tr('# A comment'), tr('Any letter case; decimal commas too')],
    ],
    [tr('Wings')]: [
      ['R', tr('The right face runs from V1 to V2')],
      ['L', tr('The left face runs from V2 to V1')],
      ['LI, LO', tr('The edges before and after it in L')],
      ['RI, RO', tr('The same in R')],
      ['V − E + F − R = 2(S − G)', tr('With R holes, S shells and genus G')],
    ],
    [tr('Errors')]: [
      [tr('line'), tr('Unknown keyword, wrong field count, no number')],
      [tr('place'), tr('Before the first object, or after a colour')],
      [tr('object'), tr('None, or with under four faces')],
      [tr('name'), tr('Repeated or unknown')],
      [tr('vertex'), tr('Two at one place')],
      [
        tr('edge'),
        tr('One face on both sides; missing from its face, or twice in it; coincides, overlaps or crosses'),
      ],
      [tr('wing'), tr("The edge itself, repeated, or not as in the face's list")],
      [tr('loop'), tr('Open, under three edges, or collinear')],
      [tr('hole'), tr('With no face before it, or outside its face')],
      [tr('face'), tr('Not planar, cuts another, or has no colour')],
      [tr('colour'), tr('Out of range')],
    ],
    [tr('Warnings')]: [
      [tr('order'), tr('Not vertices, then edges, then faces')],
      [tr('vertex'), tr('Twice in a loop, or in no edge')],
      [tr('hole'), tr('Runs the same way as its face')],
      [tr('object'), tr('Inside out, or with words after its name')],
    ],
  });
