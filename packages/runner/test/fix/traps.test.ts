// Programs that a careless patch would change. Each has a patch for the line marked HERE, or had one that passed for safe.
import { expect, test } from 'vitest';
import { rewrite } from '../../dist/commands/fix/rewriter/rewrite.js';

const USERS = `[{ id: 'u1' }, { id: 'u2' }, { id: 'u3' }]`;

const TRAPS = {
  'a variable of a function that calls itself': `
    const kids = [1, 2];
    function walk(depth) {
      if (depth === 0) return 0;
      let k = 0, sum = 0;
      for (let i = 0; i < 3; i++) {
        k++;
        const all = kids.map((kid) => walk(depth - 1) + k); // HERE
        sum += all[0];
      }
      return sum;
    }
    return walk(2);`,
  'the state of a closure whose maker is called too': `
    function counter() { let n = 0; return () => n++; }
    const next = counter(), out = [];
    for (let i = 0; i < 3; i++) {
      const ids = [1, 2].map(() => next() + counter()()); // HERE
      out.push(ids[0]);
    }
    return out;`,
  'a var that an outer loop comes back to': `
    var out = [], rows = [[{ n: 1 }, null], [{ n: 2 }]];
    for (var r = 0; r < rows.length; r++) {
      var row = rows[r].filter(function (cell) { return cell; });
      for (var i = 0; i < 2; i++) {
        out.push(row.map(function (cell) { return cell.n; }).join()); // HERE
      }
    }
    return out;`,
  'a var with the name of a parameter': `
    var users = ${USERS}, user = 'me', out = [];
    ['u1', 'u2'].forEach(function (id) {
      out.push(users.find(function (user) { return user.id === id; })); // HERE
    });
    return [user, out];`,
  'vars with the names of a destructured parameter': `
    var users = ${USERS}, id = 'mine', out = [];
    ['u1', 'u2'].forEach(function (wanted) {
      out.push(users.find(function ({ id }) { return id === wanted; })); // HERE
    });
    return [id, out];`,
  'a closure over a var counter': `
    const users = ${USERS}, later = [];
    for (const id of ['u1', 'u2']) {
      for (var i = 0; i < users.length; i++) if (users[i].id === id) later.push(() => i); // HERE
    }
    return later.map((get) => get());`,
  'a closure over a var element': `
    const users = ${USERS}, later = [];
    for (const id of ['u1', 'u2']) {
      for (var user of users) if (user.id === id) later.push(() => user); // HERE
    }
    return later.map((get) => get());`,
  'a var that some passes do not reach': `
    const base = [3, 1], out = [];
    [true, false].forEach((isOn) => {
      if (isOn) { var sorted = [...base].sort((a, b) => a - b); } // HERE
      out.push(sorted ? 1 : 0);
    });
    return out;`,
  'a name that a block in between has too': `
    const base = [3, 1], out = [];
    for (const list of [[7], [8]]) {
      if (base.length > 0) {
        const list = [...base].sort((a, b) => a - b); // HERE
        out.push(list[0]);
      }
    }
    return out;`,
  'a constant of the same declaration': `
    const base = [1, 2];
    function scale(n) { return n * factor; }
    const factor = 2, out = [1, 2].map((n) => n + base.map(scale).length); // HERE
    return out;`,
  'an element that is taken from the old copy': `
    let queue = [1, 2, 3];
    for (let i = 0; i < 2; i++) queue = [...queue, queue.shift()]; // HERE
    return queue;`,
  'a callee that adds to the old copy': `
    let log = [];
    function note() { log.push('lost'); return 'kept'; }
    for (let i = 0; i < 2; i++) log = [...log, note()]; // HERE
    return log;`,
  'a key that the first element changes': `
    const groups = {};
    let k = 0;
    for (let i = 0; i < 3; i++) groups[k] = [k++ % 2, ...(groups[k] ?? [])]; // HERE
    return groups;`,
  'a spread that throws after an element': `
    let all = [];
    for (const more of [[1], 5]) try {
      all = [...all, 0, ...more]; // HERE
    } catch {}
    return all;`,
  'the 0 of a tilde': `
    const ids = ['u1'], out = [];
    for (const id of ['u1', 'u2']) out.push(~ids.indexOf(id) && id); // HERE
    return out;`,
  'the this of a job': `
    'use strict';
    const out = [], jobs = [function () { out.push(typeof this); }];
    while (jobs.length) jobs.shift()(); // HERE
    return out;`,
  'the this of a callback': `
    'use strict';
    const list = [{ owner: undefined }], out = [];
    const finder = { run() {
      for (let i = 0; i < 2; i++) out.push(list.some(function (each) { return each.owner === this; })); // HERE
    } };
    finder.run();
    return out;`,
  'a var that outlives its try': `
    try {
      var queue = [1, 2, 3];
      while (queue.length) if (queue.shift() === 2) throw 0; // HERE
    } catch {}
    return [...queue];`,
  'a symbol for a key': `
    const seen = Object.create(null), out = [];
    for (const key of ['a', Symbol.iterator]) {
      seen[key] = 1;
      out.push(Object.keys(seen).length); // HERE
    }
    return out;`,
  'a conversion that changes the list': `
    const ids = ['u1'], out = [];
    const odd = { [Symbol.toPrimitive]() { ids.push('u2'); return ''; } };
    for (const id of ['u2', 'u2']) out.push(ids.includes(id) + '' + odd); // HERE
    return out;`,
  'a var counter with the name of an outer one': `
    var users = ${USERS}, out = [], i = 'mine';
    ['u1', 'u2'].forEach(function (id) {
      for (var i = 0; i < users.length; i++) if (users[i].id === id) out.push(i); // HERE
    });
    return [i, out];`,
  'the default of a parameter': `
    const ids = ['u1'];
    function known(all = ['u1', 'u2'].map((id) => ids.includes(id))) { return all; } // HERE
    const first = known();
    ids.push('u2');
    return [first, known()];`,
  'an argument that changes the one before it': `
    let all = [];
    for (const row of [[1, 2], [3, 4]]) all = all.concat(row, row.pop()); // HERE
    return all;`,
  'a key that is made anew': `
    const pairs = [{ a: 1 }, { a: 1 }];
    return pairs.filter((x, i) => pairs.findIndex((y) => [y.a] === [x.a]) === i); // HERE`,
  'a locale that is refused, in a loop that never runs': `
    const names = ['b', 'a'], out = [];
    for (const page of []) {
      const sorted = [...names].sort((a, b) => a.localeCompare(b, 'no such tag')); // HERE
      out.push(sorted[page]);
    }
    return out;`,
  'minified code': `const ids=['u1'];return['u1','u2'].map(id=>{return~ids.indexOf(id)?1:0}) // HERE`,
};

function outcome(source) {
  try {
    return new Function(source)();
  } catch (error) {
    return error.name;
  }
}

test.each(Object.entries(TRAPS))('no safe patch is misled by %s', (_, source) => {
  const expected = new Function(source)();
  const line = source.slice(0, source.indexOf('// HERE')).split('\n').length;
  const safe = rewrite(source, 'app.js', { line }).filter(({ assumes }) => assumes.length === 0);
  expect(safe.map(({ patched }) => outcome(patched))).toEqual(safe.map(() => expected));
});
