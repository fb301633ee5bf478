import { FORMS } from './forms.ts';

const CALL = new RegExp(`\\b(${Object.keys(FORMS).join('|')})\\s*\\(`, 'i');

/** Whether a text calls a form of the shape language, outside its comments. */
export const looksLikeShape = (text: string): boolean =>
  !/^\s*\{/.test(text) && CALL.test(text.slice(0, 300_000).replace(/(#|\/\/).*/g, ''));
