export const HEARTBEAT_EVERY_SECONDS = 15;
const MISSED_BEATS = 4;
const START_GRACE_SECONDS = 20;

/** Whether jobs have stopped running. A service that has only just started gets time for its first heartbeat. */
export function areJobsStalled(secondsSinceHeartbeat: number | null, secondsSinceStart: number): boolean {
  const isOverdue = (secondsSinceHeartbeat ?? Infinity) > MISSED_BEATS * HEARTBEAT_EVERY_SECONDS;
  return isOverdue && secondsSinceStart > START_GRACE_SECONDS;
}
