import "./styles/tokens.css";
import "./styles/base.css";
import { render } from "preact";
import { boot } from "./core/boot.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./state/address.ts";

const root = document.getElementById("app") ?? document.body;
void boot(root, () => {
  followAddress();
  root.replaceChildren();
  render(<App />, root);
});
