import { Filter } from '../register';

/** Some residents: those who were ticked by hand, or all who match a filter. */
export type Selection = { ids: string[] } | { filter: Filter };
