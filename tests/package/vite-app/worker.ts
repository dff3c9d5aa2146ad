import { simulate } from "./simulate.ts";

void simulate().then((summary) => postMessage(summary));
