// The areas of the touch screen layout (6.3), as [x, y, width, height].

export const A1 = [0, 15, 54, 54];
export const A2 = [0, 69, 54, 30];
export const A3 = [0, 99, 54, 191];
export const A4 = [0, 290, 54, 25];
export const A_AND_B = [0, 15, 334, 300];
export const B = [54, 15, 280, 300];
export const B3_TO_B5 = [140, 176, 212].map((x) => [x, 271, 36, 36]);
export const B6 = [62, 271, 36, 36];
export const B7 = [290, 271, 36, 36];
export const C1 = [165, 315, 58, 50];
export const C2_TO_C4 = [54, 315, 111, 50];
export const C6 = [260, 315, 37, 50];
export const C7 = [297, 315, 37, 50];
export const C8 = [0, 315, 54, 25];
export const C9 = [0, 340, 54, 25];
export const D = [334, 15, 246, 300];
export const E1 = [0, 365, 54, 25];
export const E5_TO_E9 = [54, 365, 234, 100];
export const E10 = [288, 365, 46, 50];
export const E11 = [288, 415, 46, 50];
export const F = [0, 1, 2, 3, 4].map((i) => [580, 15 + 50 * i, 60, 50]);
export const G = [334, 315, 246, 150];
export const G12 = [397, 415, 120, 50];
export const G13 = [517, 415, 63, 50];

/** Where windows open (10.2, 10.3). */
export const HALF = [334, 15, 306, 450];
export const WHOLE = [0, 15, 640, 450];
