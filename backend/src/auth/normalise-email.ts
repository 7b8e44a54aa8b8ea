/** Addresses compare without case. An `İ` typed on a Turkish keyboard counts as `i`. */
export function normaliseEmail(email: string): string {
  return email.trim().replaceAll('İ', 'i').toLowerCase();
}
