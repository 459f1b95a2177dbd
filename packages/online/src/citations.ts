export const FEKETE_HOFFMANN = 'S. P. Fekete and H.-F. Hoffmann, Online Square-into-Square Packing';
