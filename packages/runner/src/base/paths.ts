import { isAbsolute, relative, sep } from 'node:path';

/** A folder is inside itself. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A word of a command, with the absolute path in it, alone or after `--flag=`, turned into another. */
export function withPathMoved(word: string, move: (path: string) => string | null | undefined): string {
  const [, flag = '', path] = /^(--?[\w-]+=)?(.*)$/s.exec(word)!;
  const moved = isAbsolute(path) ? move(path) : null;
  return moved ? flag + moved : word;
}
