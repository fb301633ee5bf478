import { tr } from '../language/index.ts';

/** The name without its folders or extension, and the extension in lower case, with its dot. */
export function splitFileName(path: string): { title: string; extension: string } {
  const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  const dot = name.lastIndexOf('.');
  if (dot < 0) return { title: name || tr('Untitled'), extension: '' };
  return { title: name.slice(0, dot) || tr('Untitled'), extension: name.slice(dot).toLowerCase() };
}

/** Without what some system forbids in a file's name. */
export const safeFileName = (title: string): string => title.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '_');
