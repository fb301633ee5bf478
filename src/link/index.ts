/**
 * The live link, without its sockets. A `Hub` puts patches in one order, and each `Replica` lays its own
 * unconfirmed changes over that order, so all end up with the same document once the messages have arrived.
 */
export { diff, isEmptyPatch } from './diff.ts';
export { Hub } from './hub.ts';
export * from './messages.ts';
export { applyPatch, NO_DOCUMENT, type SharedDocument } from './patch.ts';
export { Replica } from './replica.ts';
