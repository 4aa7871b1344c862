export interface Exports {
  readonly default?: unknown;
  readonly __esModule?: unknown;
}

/** A module's default export, as a list. */
export function exportedList({ default: given }: Exports): unknown[] {
  // CommonJS that was compiled from an ES module.
  const exported = (given as Exports | undefined)?.__esModule ? (given as Exports).default : given;
  return exported === undefined ? [] : [exported].flat();
}
