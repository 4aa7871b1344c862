/** The built library. It is loaded on demand, so that a peer's process never holds it. */
export const library = () => import('../packages/containers/dist/esm/index.js');
