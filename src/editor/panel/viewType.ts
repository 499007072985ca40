/** Saved panels and the manifest's activation event carry this name. */
export const VIEW_TYPE = 'huescope.panel';
