import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  AnyMap,
  decodedMappings,
  encodedMap,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  type SourceMapSegment,
  sourceContentFor,
  TraceMap,
} from '@jridgewell/trace-mapping';
import type { LoadedFile } from './protocol.cjs';

export type SourceMap = TraceMap;

/** The map that a file's `sourceMappingURL` names, if it is in the comment itself or on disk. */
export function readSourceMap(file: string, url: string): TraceMap | null {
  try {
    const own = pathToFileURL(file);
    const inline = /^data:[^,]*?(;base64)?,/.exec(url);
    if (inline === null) return new AnyMap(readFileSync(new URL(url, own), 'utf8'), new URL(url, own).href);
    const data = url.slice(inline[0].length);
    return new AnyMap(inline[1] ? Buffer.from(data, 'base64').toString() : decodeURIComponent(data), own.href);
  } catch {
    return null;
  }
}

/** A comment with the map moved past the insertions. Without it, stack traces through minified code would go astray. */
export function movedMapComment(map: TraceMap, insertions: LoadedFile['insertions']): string {
  let next = 0;
  const mappings = decodedMappings(map).map((segments, index) => {
    let shift = 0;
    while (next < insertions.length && insertions[next][0] <= index) next++;
    return segments.map(([column, ...origin]) => {
      while (insertions[next]?.[0] === index + 1 && insertions[next][1] <= column) shift += insertions[next++][2];
      return [column + shift, ...origin] as SourceMapSegment;
    });
  });
  const { names, resolvedSources: sources, sourcesContent } = map;
  const moved = encodedMap(new TraceMap({ version: 3, names, sources, sourcesContent, mappings }));
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(moved)).toString('base64')}`;
}

export function originOf(
  map: TraceMap,
  line: number,
  column: number,
): { source: string; line: number; column: number; content: string | null } | null {
  const before = originalPositionFor(map, { line, column });
  const found = before.source === null ? originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND }) : before;
  return found.source === null
    ? null
    : { source: found.source, line: found.line, column: found.column, content: sourceContentFor(map, found.source) };
}
