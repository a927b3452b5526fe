/** The methods that printing calls, on the values that it is given and on any in their fields, nil pointers included. */
export const PRINTING_METHODS: ReadonlySet<string> = new Set(["String", "Error", "Format", "GoString"]);
