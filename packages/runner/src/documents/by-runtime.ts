// Keeps the runtimes apart where documents meet, in a comparison or a history.
import { type RuntimeInfo, runtimeLabel } from '../base/runtimes.js';
import type { Tracked } from './history.js';
import { lastingName, runtimeOf, runtimesAmong } from './runtimes.js';

type Part = { readonly runtime?: RuntimeInfo } & ({ readonly name: string } | { readonly id: string });

function fieldOf({ type }: Tracked): 'scenarios' | 'benchmarks' | 'subjects' {
  return type === 'run' ? 'scenarios' : type === 'bench' ? 'benchmarks' : 'subjects';
}

const partsOf = (document: Tracked): Part[] => Reflect.get(document, fieldOf(document));

/** The document with each part under its `lastingName`. */
export function lastinglyNamed<Document extends Tracked>(document: Document): Document {
  const parts = partsOf(document);
  const renamed = parts.map((part) =>
    'name' in part
      ? { ...part, name: lastingName(part.name, part, parts) }
      : { ...part, id: lastingName(part.id, part, parts) },
  );
  return { ...document, [fieldOf(document)]: renamed };
}

/** A document for each runtime, by its label, with the parts under their lasting names. */
export function splitByRuntime<Document extends Tracked>(document: Document): Map<string, Document> {
  const named = lastinglyNamed(document);
  const { environment } = document;
  const all = runtimesAmong(partsOf(document));
  if (all.length < 2) return new Map([[runtimeLabel(runtimeOf(environment, partsOf(document)[0]), []), named]]);
  return new Map(
    all.map((runtime) => {
      const label = runtimeLabel(runtime, all);
      const own = partsOf(named).filter((part) => runtimeLabel(runtimeOf(environment, part), all) === label);
      // A second Node counted its own steps, and the document does not name its V8.
      const isOtherNode = runtime.name === 'node' && runtime.version !== environment.node;
      const counter = isOtherNode && { node: runtime.version, v8: `of Node ${runtime.version}` };
      return [label, { ...named, environment: { ...environment, runtime, ...counter }, [fieldOf(document)]: own }];
    }),
  );
}
