import { InputError } from '../base/index.ts';

/** A face that may be sound, but that cannot be built here. A CAD kernel might do better. */
export class Unbuildable extends InputError {}
