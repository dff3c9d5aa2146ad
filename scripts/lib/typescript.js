// `node --import ./scripts/lib/typescript.js` runs TypeScript on every Node that we support.
import { register } from "node:module";

register("./typescript-hooks.js", import.meta.url);
process.setSourceMapsEnabled(true);
