// What a browser gets for v8.ts.

export const youngBytes = (): number => 0;
