/** How every wait is made. It is generous, so that a busy machine fails nothing. */
export const PATIENCE = { timeout: 90_000, interval: 50 };
