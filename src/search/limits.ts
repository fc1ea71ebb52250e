/** How many places in its page a result lists. */
export const MOST_SECTIONS = 3;
