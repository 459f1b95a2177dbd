export const FEKETE_HOFFMANN = 'S. P. Fekete and H.-F. Hoffmann, Online Square-into-Square Packing';
export const BRUBACH = 'B. Brubach, Improved Bound for Online Square-into-Square Packing, WAOA 2014';
