export const SERVED: string[] = [];
export const REFUSED: string[] = [];
