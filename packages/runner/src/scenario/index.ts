export type { KeyFileInput, ScenarioFlags, ScenarioInput } from './input.js';
export { type BuiltinScenario, listBuiltinScenarios, loadScenarios, scenarioFromObject } from './load.js';
export { matchComplexity, scenarioJsonSchema } from './schema.js';
export { starterScenario } from './starter.js';
