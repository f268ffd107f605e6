/** The columns that the names of displays take, left of an explained page. */
export const GUTTER_WIDTH = 22;
