export const Ldate = 1;
export const Ltime = 2;
export const Lmicroseconds = 4;
export const Llongfile = 8;
export const Lshortfile = 16;
export const LUTC = 32;
export const Lmsgprefix = 64;
export const LstdFlags = 3;
