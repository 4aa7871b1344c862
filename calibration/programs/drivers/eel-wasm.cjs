// Compiles a program with many variables.
const { compileModule } = require('eel-wasm');
const { print, random, times } = require('./shared.cjs');

const variables = times(2500, (i) => `v${i}`);
const any = () => variables[random(variables.length)];
const code = () => times(50, () => `${any()} = ${any()} * ${any()} + ${any()};`).join('\n');
const functions = Object.fromEntries(times(60, (i) => [`step${i}`, { pool: 'main', code: code() }]));
print(compileModule({ pools: { main: new Set(variables) }, functions }));
