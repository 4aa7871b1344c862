// The programs that can run the measured code, and how they are named.

export const RUNTIMES = {
  node: { title: 'Node', engine: 'V8' },
  bun: { title: 'Bun', engine: 'JavaScriptCore' },
  deno: { title: 'Deno', engine: 'V8' },
  chromium: { title: 'Chromium', engine: 'V8' },
  firefox: { title: 'Firefox', engine: 'SpiderMonkey' },
} as const;

export type RuntimeName = keyof typeof RUNTIMES;
export const RUNTIME_NAMES = Object.keys(RUNTIMES) as readonly RuntimeName[];

/** A runtime as documents name it. A later release may know more names. */
export interface RuntimeInfo {
  name: string;
  version: string;
  engine: string;
}

export type KnownRuntime = RuntimeInfo & { name: RuntimeName };

export function runtimeInfo(name: RuntimeName, version: string): KnownRuntime {
  return { name, version, engine: RUNTIMES[name].engine };
}

/** The runtime that has these `process.versions`. Bun and Deno name a Node there too. */
export function runtimeWith(versions: Readonly<Record<string, string | undefined>>): KnownRuntime {
  const name = versions.bun ? 'bun' : versions.deno ? 'deno' : 'node';
  return runtimeInfo(name, versions[name]!);
}

/** Such as "Firefox". */
export function runtimeTitle({ name }: RuntimeInfo): string {
  return Object.hasOwn(RUNTIMES, name) ? RUNTIMES[name as RuntimeName].title : name;
}

/** Such as "Firefox 153.9.0". */
export function runtimeText(runtime: RuntimeInfo): string {
  return `${runtimeTitle(runtime)} ${runtime.version}`;
}

export function distinctRuntimes(all: readonly RuntimeInfo[]): RuntimeInfo[] {
  return [...new Map(all.map((each) => [runtimeText(each), each])).values()];
}

/** The shortest name that tells a runtime from the others: it has a version only beside another of its kind. */
export function runtimeLabel(runtime: RuntimeInfo, among: readonly RuntimeInfo[]): string {
  const hasTwin = among.some(({ name, version }) => name === runtime.name && version !== runtime.version);
  return hasTwin ? runtimeText(runtime) : runtimeTitle(runtime);
}
