/** Node remembers a module that failed to load, so the second try, with hooks, adds this to the user's URLs. */
export const SECOND_TRY = '?container-advisor-hooks';
