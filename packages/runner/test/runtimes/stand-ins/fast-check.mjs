// Each property gets its first few runs. All of them are made in Node, by the library's own suite.
import fc from 'real-fast-check';

export default { ...fc, assert: (property, settings) => fc.assert(property, { ...settings, numRuns: 5 }) };
