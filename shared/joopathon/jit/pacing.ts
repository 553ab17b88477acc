/** When generated code is worth using. It makes no difference to results, so tests set these to 0. */
export const pacing = {
  /** How often the machine passes a place before that is compiled. */
  warmUpVisits: 8,
  /** A shorter stretch saves less than the handover costs, so its place is given a rest. */
  shortestStretch: 24,
  /** How many steps are taken between two questions of whether to go on. */
  fuel: 8192,
};
