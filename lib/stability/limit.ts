// A report's page runs this too, so it imports nothing.

/** Below this mean overlap, Hennig's guidelines advise against trusting a cluster. */
export const LEAST_STABLE = 0.6;
