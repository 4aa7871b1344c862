export type Library = typeof import('#containers');

/** The built library. It is loaded on demand, so that a peer's process never holds it. */
export const library = (): Promise<Library> => import('#containers');
