import { simulate } from "./simulate.ts";

function show(id: string, textContent: string) {
  document.body.append(Object.assign(document.createElement("p"), { id, textContent }));
}

const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
worker.onmessage = ({ data }) => show("worker", data);
void simulate().then((summary) => show("page", summary));
