/** A record is cut off at this many items in a row, or this many events in all. */
export const MOST_ITEMS = 20;
export const MOST_EVENTS = 500;
export const MOST_STAGES = 30;
export const MOST_CHAINS = 4;
/** Of an item, a callback's answer or a call, as it is drawn. */
export const LONGEST_TEXT = 160;
export const MOST_PRINTS = 30;
