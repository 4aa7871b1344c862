export type { KeyFileInput, ScenarioFlags, ScenarioInput } from './input.js';
export { scenarioJsonSchema } from './json-schema.js';
export { type BuiltinScenario, listBuiltinScenarios, loadScenarios, scenarioFromObject } from './load.js';
export { matchComplexity } from './schema.js';
export { starterScenario } from './starter.js';
