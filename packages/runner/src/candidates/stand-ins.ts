/** Packages whose imports have to lead to a module of ours, with its path in `dist`, where a user's module is bundled. */
export const standIns: Record<string, string> = {};
