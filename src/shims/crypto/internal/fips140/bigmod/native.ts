export { power, product } from "../../../../math/big/native.ts";
