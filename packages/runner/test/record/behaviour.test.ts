import { beforeAll, describe, expect, test } from 'vitest';
import { project } from '../cli/project.js';
import { record, run } from './watch.js';

// Each is the body of an async function that logs what it sees. `a` is a long array, and `m` a large Map.
const PROGRAMS = {
  'the order of evaluation': `
    const o = { get list() { log('receiver'); return { get includes() { log('method'); return (x) => log('call', x); } }; } };
    o.list.includes((log('argument'), 1));
    log({ ...(log('first'), m), [(log('key'), 'k')]: (log('value'), 1) }, [...a, log('last')].length);
    log((a.join() + a.slice(1)).trim(), (a.shift() + a.join()).toUpperCase());
    log((log('left'), a).shift())`,
  'this and the arguments': `
    const q = { shift(...args) { log(this === q, args); } };
    q.shift(); (q.shift)();
    class Sub extends Array { #own = [...a]; shift() { return [super.shift(), this.#own.shift()]; } }
    log(Sub.from(a).shift())`,
  'optional chains': `
    const none = undefined, some = { a };
    log(none?.shift(), none?.a.shift().x.y, none?.a?.includes(log('never')), none?.find((x) => x === a).id, none?.a.concat(1).length);
    log(some?.a.shift(), some.a?.shift(), some.a.shift?.(), some.none?.(a.shift()), delete none?.a.shift().x);
    try { (none?.a).shift(); } catch (error) { log(error.name); }
    for (const k of [1]) for (let i = 0; i < 2; i++) if (none?.a[i] === k) break;`,
  'lines without semicolons': `
    let n = 1, k = 5
    a.shift()
    n++
    [...a, 1].forEach(() => n++)
    n = n
    for (const x of a) if (x === k) break
    if (n) for (const x of a) if (x === k) n = x
    else n = n
    do a.shift()
    while (a.length > 90)
    log(n, 8/[...a].length, typeof[...a], (() => { return[...a].length })())`,
  'getters and proxies': `
    const traps = new Proxy({}, { get: (_, trap) => (...args) => (log(trap), Reflect[trap](...args)) });
    const p = new Proxy([1, 2], traps), { proxy: gone, revoke } = Proxy.revocable([], {});
    p.shift(); p.includes(2); [...p, 1]; ({ ...p }); Object.keys(p).length; p[1 + ',' + a.length + k()];
    function k() { return 1 }
    revoke();
    try { gone.shift(); } catch (error) { log(error.message); }
    const o = { get length() { log('length'); return 99; }, get size() { log('size'); }, shift() {}, has() {} };
    class Sized extends Map { get size() { log('size'); } }
    for (let i = 0; i < 99; i++) { o.shift(); o.has(i + ',' + i); new Sized(m).keys().next(); }
    with (new Proxy({}, traps)) a.shift();`,
  'labels, generators and finally': `
    one: two: for (const k of [3, 4]) three: for (const x of a) if (x === k) continue one;
    again: for (const x of a) { if (x === a.length) continue again; }
    function* closing() { try { yield* a; } finally { log('closed'); } }
    for (const k of [3]) for (const x of closing()) if (x === k) break;
    function* asking() { return a.includes(yield 1) && [...a, yield 2].length; }
    const g = asking();
    log(g.next(), g.next(3), g.next(4), await Promise.all([1, 500].map(async (x) => a.includes(await x))));
    const later = [];
    for (let i = 0; i < a.length; i++) if (a[i] === later.length) later.push(() => i);
    log(later[3]())`,
  'directives, names and new': `
    log((function () { 'use strict'; a.shift(); return this; })());
    const o = { ...m, f() {}, g: () => {}, C: class { static x = String(1); }, __proto__: Object(a) };
    log(o.f.name, o.g.name, o.C.name, o.length, new [...a].constructor(2), eval('a.shift()'));
    const x = 1, y = 2, cells = { '1,2'() { return this === cells; } };
    log(cells[x + ',' + y](), ([cells[x + ',' + y]] = [7]), cells[x + ',' + y]++, delete cells[x + ',' + y], cells)`,
  'the text of functions': `
    function work(q, k) { for (const x of q) if (x === k) return q.shift(); return [...q, String((0, q).indexOf(k))]; }
    class Queue { take = () => a.shift(); }
    log(String(work), Queue + '', new Queue().take.toString(), require('node:vm').runInNewContext('(' + work + ')([1], 2)'));
    log(Function.prototype.toString.toString(), Function.prototype.toString.name, String(Math.max))`,
  'the lines of a stack trace': `
    const limit = Error.stackTraceLimit, prepare = Error.prepareStackTrace;
    for (let i = 0; i < 99; i++) a.includes(i);
    try { a.find((x) => x.no.such === a); } catch (error) { log(error.message, error.stack.match(/main.js:\\d+/g).slice(0, 2)); }
    log(limit === Error.stackTraceLimit, prepare === Error.prepareStackTrace);
    try { require('node:assert').ok(a.includes(-1)); } catch (error) { log(error.message); }`,
  'what the program can see of its process': `
    log(Reflect.ownKeys(globalThis).filter((key) => typeof key === 'string').sort().join(), Reflect.ownKeys(Function.prototype), process.execArgv, ['SIGINT', 'SIGTERM'].map((name) => process.listenerCount(name)));
    log(process.getActiveResourcesInfo().includes('Timeout'), require.main === module)`,
  'spies on builtins': `
    const spied = [[Math, 'random'], [Math, 'max'], [Date, 'now'], [performance, 'now'], [Array, 'isArray'], [WeakMap.prototype, 'get']];
    const originals = spied.map(([owner, name]) => owner[name]);
    for (const [owner, name] of spied) owner[name] = () => log(name);
    for (let i = 0; i < 999; i++) a.includes(i);
    spied.forEach(([owner, name], i) => { owner[name] = originals[i]; });
    log('done')`,
  'what the collector may take': `
    const refs = (() => {
      const list = a.map((id) => ({ id })), refs = [new WeakRef(list), new WeakRef(list[50])];
      for (let i = 0; i < 99; i++) { list.includes(list[50]); refs[2] = new WeakRef(list.concat(i)); }
      try { list.find((x) => x.no.such === list); } catch {}
      return refs;
    })();
    await new Promise(setImmediate);
    gc();
    log(refs.map((ref) => ref.deref() === undefined))`,
};

describe('a watched program keeps', () => {
  let plain;
  let watched;
  beforeAll(() => {
    const entries = Object.entries(PROGRAMS).map(
      ([name, body]) => `${JSON.stringify(name)}: async (log, a, m) => {${body}\n}`,
    );
    const cwd = project({
      'main.js': `#!/usr/bin/env node
const programs = {${entries.join(',\n')}};
(async () => {
  const logs = {};
  for (const [name, program] of Object.entries(programs)) {
    const a = Array.from({ length: 100 }, (_, i) => i);
    logs[name] = [];
    await program((...seen) => void logs[name].push(require('node:util').inspect(seen)), a, new Map(a.entries()));
  }
  console.log(JSON.stringify(logs));
})();`,
    });
    // While V8 compiles a function on another thread, it holds on to that function's objects itself.
    const args = ['--expose-gc', '--no-concurrent-recompilation', 'main.js'];
    const [first, second] = [run(cwd, args), record(cwd, ['--no-save', '--format', 'json'], args)];
    expect(first.stderr).toBe('');
    expect(second.status, second.stderr).toBe(0);
    expect(JSON.parse(second.stderr).watched).toMatchObject({ files: 1, skippedFiles: 0 });
    [plain, watched] = [JSON.parse(first.stdout), JSON.parse(second.stdout)];
  });

  test.each(Object.keys(PROGRAMS))('%s', (name) => {
    expect(plain[name]).not.toEqual([]);
    expect(watched[name]).toEqual(plain[name]);
  });

  test('no object alive', () => {
    expect(watched['what the collector may take']).toEqual(['[ [ true, true, true ] ]']);
  });
});

test('the recorder’s memory does not grow with the calls, or with the collections that it has seen', () => {
  const cwd = project({
    'main.js': `const arrays = Array.from({ length: 100_000 }, () => Array(32).fill(0));
const heapAfter = (rounds) => {
  for (let round = 0; round < rounds; round++) for (const array of arrays) array.includes(1);
  gc();
  return process.memoryUsage().heapUsed;
};
const before = heapAfter(2);
console.log(heapAfter(40) - before);`,
  });
  const { stdout } = record(cwd, ['--no-save'], ['--expose-gc', 'main.js']);
  // One byte for each of the four million calls would be four times as much.
  expect(Number.parseInt(stdout, 10)).toBeLessThan(1e6);
});
