import { singleLine } from '../../base/index.ts';

/** A space would start a second name, `#` a comment, and a backslash would join the next line. */
export const objName = (name: string): string => singleLine(name).replace(/[\s#\\]+/g, '_') || '_';

/** Starts the comment that holds what OBJ itself cannot: a surface's exact name, its group and its colour. */
export const REMARK = 'loftline ';
